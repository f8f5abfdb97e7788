package scr.app;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scr.core.Fit;
import scr.core.Scr;

/** {@code scr fit}. */
@Command(
        name = "fit",
        description = "Fits a model, sampling until it has converged.",
        footer = "%nExit codes: 0 converged, 3 not converged (results are still written), 2 bad input, 1 a fault.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FitCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "The model file.")
    private Path model;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The run's folder (default: a new one under runs/).")
    private @Nullable Path given;

    @Option(names = "--force", description = "Replace a run that is already in that folder.")
    private boolean force;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same draws (default: random).")
    private @Nullable String seed;

    @Option(names = "--chains", paramLabel = "N", description = "The number of chains (default: 4).")
    private @Nullable String chains;

    @Option(
            names = "--warmup",
            paramLabel = "N",
            description = "Sweeps of warm-up per chain (default: until the chains mix).")
    private @Nullable String warmup;

    @Option(
            names = "--thin",
            paramLabel = "N",
            description = "Sweeps per kept draw (default: 1 with --draws, else chosen in warm-up).")
    private @Nullable String thin;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "mcmc for the posterior (default), or ml for maximum likelihood.")
    private @Nullable String method;

    @Option(
            names = "--sampler",
            paramLabel = "NAME",
            description =
                    "integrated, whole-lives, uncoupled-twin, or auto for the one that needs least work (default).")
    private @Nullable String sampler;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() {
        Path folder = given == null ? freeFolder() : given;
        try (Scr scr = loadPlugins(model)) {
            Fit fit = scr.fit(model).into(folder);
            RunOptions.add(fit, "seed", seed);
            RunOptions.add(fit, "chains", chains);
            RunOptions.add(fit, "warmup", warmup);
            RunOptions.add(fit, "thin", thin);
            RunOptions.add(fit, "method", method);
            RunOptions.add(fit, "sampler", sampler);
            return options.sample(line(), force ? fit.replacing() : fit, folder);
        }
    }

    /** Names a folder after the model file, or after the file's own folder if it is just called "model". */
    private Path freeFolder() {
        String name = String.valueOf(model.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Path parent = model.toAbsolutePath().normalize().getParent();
        if (name.equals("model") && parent != null && parent.getFileName() != null) {
            name = parent.getFileName().toString();
        }
        Path folder = Path.of("runs", name);
        for (int number = 2; Files.exists(folder, LinkOption.NOFOLLOW_LINKS); number++) {
            folder = Path.of("runs", name + "-" + number);
        }
        return folder;
    }
}
