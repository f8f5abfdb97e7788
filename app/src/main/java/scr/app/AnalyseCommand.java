package scr.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.result.Result;
import scr.core.AnalysisRequest;
import scr.core.Scr;

/** {@code scr analyse}: any plugin's {@link Analysis}, with its keys as options. */
@Command(
        name = "analyse",
        description = "Runs an analysis that a plugin offers, on any number of finished runs.",
        footer = "%n'scr analyse' lists the analyses, and 'scr analyse NAME --help' the options of one.")
final class AnalyseCommand extends Subcommand {
    @Parameters(
            paramLabel = "NAME",
            parameterConsumer = KeyOptions.Rest.class,
            description = "The analysis, then its runs and options.")
    private List<String> words = new ArrayList<>();

    @Override
    public Integer call() {
        try (Scr scr = plugins().load(null, err())) {
            if (words.isEmpty()) {
                out().println("Usage: scr analyse NAME [DIR...] [OPTIONS]\nAnalyses:");
                KeyOptions.list(scr.workspace().extensions(Analysis.class), out());
                return Exit.DONE;
            }
            Analysis analysis = scr.workspace().extension(Analysis.class, words.get(0), Location.of("scr analyse"));
            KeyOptions options = new KeyOptions("scr analyse", analysis);
            options.command()
                    .addPositional(PositionalParamSpec.builder()
                            .type(Path[].class)
                            .arity("0..*")
                            .paramLabel("DIR")
                            .description("The folders of finished runs.")
                            .build());
            ParseResult given = options.parse(words, out());
            if (given.isUsageHelpRequested()) {
                return Exit.DONE;
            }
            Result[] runs = Stream.of(given.matchedPositionalValue(0, new Path[0]))
                    .map(scr::open)
                    .toArray(Result[]::new);
            AnalysisRequest request = scr.analysis(analysis.name(), runs).onNote(err()::println);
            Map<String, List<String>> texts = options.texts(given);
            for (Key key : analysis.keys()) {
                List<String> values = texts.get(key.name());
                if (values != null) {
                    request.with(key.name(), typed(key, values));
                }
            }
            return run(request);
        }
    }

    private static Object typed(Key key, List<String> words) {
        return switch (key.kind()) {
            case FLAG -> true;
            case NUMBER -> scalar(words.get(words.size() - 1));
            case NUMBERS ->
                words.stream()
                        .flatMap(word -> Stream.of(word.split(",", -1)))
                        .map(AnalyseCommand::scalar)
                        .toList();
            case TABLE -> pairs(key, words);
            default -> words.size() == 1 ? words.get(0) : words;
        };
    }

    private static Map<String, Object> pairs(Key key, List<String> words) {
        Map<String, Object> pairs = new LinkedHashMap<>();
        for (String word : words) {
            String[] parts = word.split("=", 2);
            if (parts.length < 2) {
                throw InputException.at(
                        Location.of("--" + key.name()), "'" + word + "' has no value.", "Write it as NAME=VALUE.");
            }
            pairs.put(parts[0], scalar(parts[1]));
        }
        return pairs;
    }

    /** Returns a number or a boolean if the word is one. The analysis refuses text where it needs those. */
    private static Object scalar(String word) {
        if (word.matches("[-+]?\\d{1,18}")) {
            return Long.valueOf(word);
        }
        if (word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            return Double.valueOf(word);
        }
        return word.matches("true|false") ? Boolean.valueOf(word) : word;
    }
}
