package scr.core.engine;

/** How far a chain's incremental arithmetic strayed from full recomputation. */
public final class RecomputationAudit {
    private int checks;
    private double worst;

    RecomputationAudit() {}

    void compare(double priced, double cached, double recomputed) {
        checks++;
        worst = Math.max(worst, Math.max(Math.abs(priced - recomputed), Math.abs(cached - recomputed)));
    }

    /** Returns how many accepted changes were checked. */
    public int checks() {
        return checks;
    }

    /** Returns the largest difference in log density; NaN if a density was not finite. */
    public double worst() {
        return worst;
    }
}
