package scr.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void exactNamesComeBeforeSynonyms() {
        Table table = Table.builder("t", "ID", "Station", "site", "X", "x").build();
        assertThat(table.column("detector").name()).isEqualTo("Station");
        assertThat(table.column("individual").name()).isEqualTo("ID");
        assertThat(table.column("x").name()).isEqualTo("x");
        assertThat(table.find("session")).isEmpty();
        assertThatThrownBy(() -> table.column("sitr")).hasMessageContaining("Did you mean 'site'?");
    }

    @Test
    void aColumnOfFIsAFactor() {
        Column sex = column("F", "NA", "F");
        assertThat(sex.isNumeric()).isFalse();
        assertThat(sex.levels()).containsExactly("F");
    }

    @Test
    void aStrayWordAmongNumbersIsAnError() {
        assertThat(column("1", "", "2e1").isNumeric()).isTrue();
        assertThatThrownBy(() -> column("1", "high", "2").isNumeric())
                .hasMessageStartingWith("t:3: The value 'high' of 'v'");
    }

    @Test
    void cellsAreReadStrictly() {
        Column column = column("1F", "0x10", "Infinity", "1e999", "2.5", "NA", "\u22123", "Yes");
        assertThat(IntStream.range(0, 8).filter(column::isNumber)).containsExactly(4, 6);
        assertThat(column.integer(6)).isEqualTo(-3);
        assertThat(column.flag(7)).isTrue();
        assertThatThrownBy(() -> column.integer(4)).hasMessageContaining("t:6: The value '2.5'");
        assertThatThrownBy(() -> column("#REF!").text(0)).hasMessageContaining("spreadsheet error");
        assertThatThrownBy(() -> column.flag(4)).hasMessageContaining("not 1 or 0");
        assertThatThrownBy(() -> column.text(5)).hasMessageContaining("t:7: The value of 'v' is missing");
    }

    @Test
    void manyProblemsInOneFileAreCounted() {
        Problems problems = new Problems();
        IntStream.rangeClosed(1, 80).forEach(line -> problems.add(new Location("a", line), "Wrong.", "Mend it."));
        problems.add(new Location("b", 1), "Wrong.", "Mend it.");
        assertThatThrownBy(problems::throwIfAny)
                .hasMessageContainingAll("a:50:", "b:1:", "30 more")
                .hasMessageNotContaining("a:51:");
    }

    private static Column column(String... cells) {
        Table.Builder table = Table.builder("t", "v");
        Stream.of(cells).forEach(table::row);
        return table.build().column("v");
    }
}
