package scr.plugin.detection;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;

/** How the hazard h of a visit with effort e turns into a record. In each, no record has probability exp(-e h). */
enum Encounter {
    PROXIMITY("proximity", "An animal is seen or not at each visit, with probability 1 - (1 - p)^effort."),
    BINOMIAL("binomial", "An animal is seen 'count' times in 'effort' trials, each with probability p."),
    COUNT("count", "An animal is seen a Poisson number of times, with mean effort x lambda0 x g.");

    private final String type;
    private final String summary;

    Encounter(String type, String summary) {
        this.type = type;
        this.summary = summary;
    }

    String type() {
        return type;
    }

    String summary() {
        return summary;
    }

    /** Returns the part of a record's log probability that no parameter changes. */
    double constant(int count, double effort) {
        return switch (this) {
            case PROXIMITY -> 0;
            case BINOMIAL ->
                Gamma.logGamma(effort + 1) - Gamma.logGamma(count + 1.0) - Gamma.logGamma(effort - count + 1);
            case COUNT -> count * Math.log(effort) - Gamma.logGamma(count + 1.0);
        };
    }

    /** Returns the effort over which one detection's odds are taken. */
    double trial(double effort) {
        return this == PROXIMITY ? effort : 1;
    }

    int draw(double hazard, double effort, RandomGenerator random) {
        if (this == PROXIMITY) {
            return random.nextExponential() < hazard * effort ? 1 : 0;
        }
        // Encounters are a Poisson process in effort; a trial counts once however many fall in it.
        int count = 0;
        for (double at = random.nextExponential() / hazard; at < effort; at += random.nextExponential() / hazard) {
            count++;
            at = this == BINOMIAL ? Math.floor(at) + 1 : at;
        }
        return count;
    }
}
