package scr.api.data;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Input that the user must correct. Its message has one line for each problem, and needs no stack trace.
 *
 * @since 0.1.0
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    /** Reports one or more problems. */
    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** Returns an exception for one problem. */
    public static InputException at(Location location, String message, String remedy) {
        return new InputException(List.of(new Problem(location, message, remedy)));
    }

    /** Returns the problems, in the order found. */
    public List<Problem> problems() {
        return problems;
    }
}
