package scr.plugin.marginal;

import java.util.Objects;

/** A reason why a model's animals cannot be integrated out after all, as a clause. */
final class NotIntegrable extends Exception {
    private static final long serialVersionUID = 1L;

    NotIntegrable(String clause) {
        super(clause);
    }

    String clause() {
        return Objects.requireNonNull(getMessage());
    }
}
