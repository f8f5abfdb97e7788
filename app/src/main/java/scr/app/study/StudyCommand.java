package scr.app.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import scr.app.Exit;

/** {@code scr study}. */
@Command(
        name = "study",
        sortOptions = false,
        description = "Runs a simulation study: scenarios x fitted models x replicates.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class StudyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "STUDY", description = "The study file.")
    private Path file;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "Run and report this scenario only. May be repeated.")
    private List<String> scenarios = new ArrayList<>();

    @Option(names = "--fit", paramLabel = "NAME", description = "Run and report this fit only. May be repeated.")
    private List<String> fits = new ArrayList<>();

    @Mixin
    private StudyOptions options;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandLine line = spec.commandLine();
        List<String> selection = Stream.concat(
                        scenarios.stream().map(name -> "--scenario=" + name),
                        fits.stream().map(name -> "--fit=" + name))
                .toList();
        return options.run(
                line,
                file,
                StudyFile.read(file, options.choices(scenarios, fits)),
                selection,
                (study, cells, folder) -> {
                    StudyTables.writeSummary(folder, cells);
                    StudyReport report = new StudyReport(study, cells);
                    report.write(folder.resolve("report.html"));
                    report.print(line.getOut());
                    return cells.stream()
                                    .anyMatch(
                                            cell -> cell.converged().outcomes().isEmpty())
                            ? Exit.NOT_CONVERGED
                            : Exit.DONE;
                });
    }
}
