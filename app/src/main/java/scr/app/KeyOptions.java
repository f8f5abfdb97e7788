package scr.app;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import scr.api.Extension;
import scr.api.Key;

/** A parser whose options are the keys of an extension, which are not known until the plugins are loaded. */
final class KeyOptions {
    private final Extension extension;
    private final CommandSpec command;

    KeyOptions(String prefix, Extension extension) {
        this.extension = extension;
        command = CommandSpec.create().name(prefix + " " + extension.name());
        command.usageMessage()
                .description(extension.summary().replace("%", "%%"))
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100);
        for (Key key : extension.keys()) {
            OptionSpec.Builder option =
                    OptionSpec.builder("--" + key.name()).description(key.help().replace("%", "%%"));
            if (key.kind() != Key.Kind.FLAG) {
                option.type(String[].class)
                        .paramLabel(
                                key.kind() == Key.Kind.TABLE
                                        ? "NAME=VALUE"
                                        : key.kind().name());
            }
            add(option);
        }
    }

    static void list(List<? extends Extension> extensions, PrintWriter out) {
        extensions.forEach(each -> out.printf("  %-12s %s%n", each.name(), each.summary()));
    }

    void add(OptionSpec.Builder option) {
        command.addOption(option.build());
    }

    CommandSpec command() {
        return command;
    }

    /** Parses what follows the extension's name, and prints the help if that is asked for. */
    ParseResult parse(List<String> words, PrintWriter out) {
        add(OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help."));
        CommandLine parser = new CommandLine(command).setExpandAtFiles(false);
        ParseResult given = parser.parseArgs(words.subList(1, words.size()).toArray(String[]::new));
        if (given.isUsageHelpRequested()) {
            parser.usage(out);
        }
        return given;
    }

    /** Returns the words given for each key; a flag has the one word "true". */
    Map<String, List<String>> texts(ParseResult given) {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        for (Key key : extension.keys()) {
            OptionSpec option = given.matchedOption("--" + key.name());
            if (option != null) {
                texts.put(key.name(), option.isMultiValue() ? option.originalStringValues() : List.of("true"));
            }
        }
        return texts;
    }

    /** Takes an extension's name and all that follows it. */
    static final class Rest implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> args, ArgSpec parameter, CommandSpec command) {
            List<String> words = parameter.getValue();
            while (!args.isEmpty()) {
                words.add(args.pop());
            }
        }
    }
}
