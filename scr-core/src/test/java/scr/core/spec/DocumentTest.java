package scr.core.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;

class DocumentTest {
    private static final String MODEL =
            "# caf\u00e9\r\n[habitat]\r\nbuffer = 3\r\n\r\n[survey.\"\u00e5 b\"]\r\ntype = \"x\"\r\n";

    @Test
    void readsWhateverAnEditorSaved(@TempDir Path folder) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                byte[] bytes = (mark + MODEL).getBytes(Charset.forName(charset));
                Document document = TomlReader.read(Files.write(folder.resolve("m.toml"), bytes));
                assertThat(document.table("survey").table("\u00e5 b").location("type"))
                        .isEqualTo(new Location(folder.resolve("m.toml").toString(), 6));
            }
        }
    }

    @Test
    void syntaxErrorsGiveTheLineAndALikelyRemedy() {
        assertThatThrownBy(() -> TomlReader.parse("[priors]\nlogit(p) = \"normal(0, 1)\"", "m"))
                .hasMessageContainingAll("m:2", "in quotes");
        assertThatThrownBy(() -> TomlReader.parse("a = \u201Cb\u201D", "m")).hasMessageContaining("straight quotes");
        assertThatThrownBy(() -> TomlReader.parse("a = 1\na = 2", "m")).hasMessageContainingAll("m:2", "once");
        assertThatThrownBy(() -> TomlReader.parse("a = " + "[".repeat(5000) + "]".repeat(5000), "m"))
                .isInstanceOf(InputException.class);
    }

    @Test
    void whatIsWrittenReadsBackTheSame() {
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < 100; k++) {
            Document document = table(random, 3);
            assertThat(TomlReader.parse(document.toToml(), "m").toMap())
                    .as(document.toToml())
                    .isEqualTo(document.toMap());
        }
    }

    private static Document table(SplittableRandom random, int depth) {
        Document table = Document.empty(Location.of("m"));
        for (int k = random.nextInt(4); k > 0; k--) {
            Object value = switch (random.nextInt(depth == 0 ? 4 : 7)) {
                case 0 -> text(random);
                case 1 -> random.nextLong();
                case 2 -> Math.scalb(random.nextDouble() - 0.5, random.nextInt(-200, 200));
                case 3 -> random.nextBoolean();
                case 4 -> List.of(text(random), 1L, table(random, depth - 1));
                default -> table(random, depth - 1);
            };
            table = table.with(value, text(random));
        }
        return table;
    }

    private static String text(SplittableRandom random) {
        String signs = "ab. \"'#=[\n\t\u00e9" + (char) 92;
        return random.ints(random.nextInt(5), 0, signs.length())
                .mapToObj(i -> signs.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    @Test
    void mergedKeysKeepTheirOwnFileAndLine() {
        Document merged =
                TomlReader.parse("[a]\nx = 1\ny = 2", "model").merge(TomlReader.parse("\n\n\na.y = 3", "study"));
        assertThat(merged.table("a").toMap()).isEqualTo(Map.of("x", 1L, "y", 3L));
        assertThat(merged.table("a").location("x")).hasToString("model:2");
        assertThat(merged.table("a").location("y")).hasToString("study:4");
        assertThat(merged.without("a", "x").table("a").keys()).containsExactly("y");
    }

    @Test
    void aSectionRecordsDefaultsAndRefusesWhatNobodyRead() {
        Section root = Section.of(TomlReader.parse("[a]\nsize = 2.5\nsped = 1\n[movment]", "m"));
        assertThatThrownBy(() -> root.table("a").integer("size", 1))
                .hasMessageContainingAll("m:2", "whole number", "2.5");
        assertThat(root.table("a").number("speed", 7)).isEqualTo(7);
        assertThat(root.table("movement").choice("type", "static", "other")).isEqualTo("static");
        assertThat(root.resolved()).containsEntry("movement", Map.of("type", "static"));
        Problems problems = new Problems();
        root.checkUnread(problems);
        assertThatThrownBy(problems::throwIfAny)
                .hasMessageContainingAll("m:3", "Did you mean 'speed'", "m:4", "Did you mean 'movement'");
    }
}
