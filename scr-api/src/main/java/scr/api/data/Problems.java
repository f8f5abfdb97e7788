package scr.api.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Collects problems so that the user sees them all at once. Repeats are dropped, and past 50 in one file the rest are
 * only counted. Not thread-safe.
 *
 * @since 0.1.0
 */
public final class Problems {
    private static final int SHOWN_PER_FILE = 50;

    private final Set<Problem> shown = new LinkedHashSet<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    /** Starts with no problems. */
    public Problems() {}

    /** Adds a problem. */
    public void add(Location location, String message, String remedy) {
        add(new Problem(location, message, remedy));
    }

    /** Adds the problems of an exception. */
    public void add(InputException exception) {
        exception.problems().forEach(this::add);
    }

    private void add(Problem problem) {
        if (shown.contains(problem)) {
            return;
        }
        // Whole-file problems are few, and include the counts of nested collectors.
        Location location = problem.location();
        if (location.line() == 0 || counts.merge(location.file(), 1, Integer::sum) <= SHOWN_PER_FILE) {
            shown.add(problem);
        }
    }

    /** Runs a step, and collects its problems if it fails. Returns whether it succeeded. */
    public boolean check(Runnable step) {
        try {
            step.run();
            return true;
        } catch (InputException e) {
            add(e);
            return false;
        }
    }

    /** Returns a step's result; if it fails, collects its problems and returns nothing. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            add(e);
            return Optional.empty();
        }
    }

    /** Returns whether there are no problems. */
    public boolean isEmpty() {
        return shown.isEmpty();
    }

    /** Throws an {@link InputException} with every problem, if there is one. */
    public void throwIfAny() {
        if (isEmpty()) {
            return;
        }
        List<Problem> all = new ArrayList<>(shown);
        counts.forEach((file, count) -> {
            if (count > SHOWN_PER_FILE) {
                all.add(new Problem(
                        Location.of(file),
                        (count - SHOWN_PER_FILE) + " more problems are not shown.",
                        "Correct those above and check again."));
            }
        });
        throw new InputException(all);
    }
}
