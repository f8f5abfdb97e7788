package scr.app;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code scr completion}. */
@Command(
        name = "completion",
        description = "Prints a script that completes commands in bash and zsh.",
        footer = "%nAdd to ~/.bashrc or ~/.zshrc:  source <(scr completion)")
final class CompletionCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Override
    public Integer call() {
        spec.commandLine().getOut().print(AutoComplete.bash("scr", Main.commandLine(new String[0])));
        return Exit.DONE;
    }
}
