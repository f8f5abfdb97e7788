package scr.api.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a predictor can see, and where it is evaluated.
 *
 * @param kind the things that it is evaluated for
 * @param visits every visit at which it is evaluated; empty unless the kind is {@code VISITS}
 * @param sources covariates that only this predictor sees
 * @since 0.1.0
 */
public record Scope(Kind kind, List<Visit> visits, List<CovariateSource> sources) {
    /** By cell and session, with no animal. An intercept would cancel, so it is dropped. */
    public static final Scope CELLS = new Scope(Kind.CELLS, List.of(), List.of());

    /**
     * By cell and session like {@link #CELLS}, but with an intercept: for an amount per unit of area. It may read the
     * traits of a probe.
     *
     * @since 0.2.0
     */
    public static final Scope AREAS = new Scope(Kind.CELLS, List.of(), List.of(Marker.ABSOLUTE));

    /**
     * By cell and session like {@link #CELLS}, for an animal that is about to settle there. It may read a
     * {@link Crowd}, at a probe.
     *
     * @since 0.2.0
     */
    public static final Scope SETTLERS = new Scope(Kind.CELLS, List.of(), List.of(Marker.CROWDED));

    /** By animal and session. */
    public static final Scope ANIMALS = new Scope(Kind.ANIMALS, List.of(), List.of());

    /** By animal, from each session but the last to the next; covariates and label come from the earlier one. */
    public static final Scope STEPS = new Scope(Kind.STEPS, List.of(), List.of());

    /** By session, with no animal and no place. */
    public static final Scope SESSIONS = new Scope(Kind.SESSIONS, List.of(), List.of());

    /** The things that a predictor is evaluated for. */
    public enum Kind {
        /** See {@link Scope#SESSIONS}. */
        SESSIONS,
        /** See {@link Scope#CELLS}. */
        CELLS,
        /** See {@link Scope#ANIMALS}. */
        ANIMALS,
        /** See {@link Scope#STEPS}. */
        STEPS,
        /** By animal and visit. */
        VISITS
    }

    /** Tells the scopes of cells apart. A new kind would break plugins that switch over the kinds. */
    private enum Marker implements CovariateSource {
        ABSOLUTE,
        CROWDED;

        @Override
        public List<String> names() {
            return List.of();
        }

        @Override
        public Optional<Covariate> find(String name) {
            return Optional.empty();
        }
    }

    /**
     * Returns whether the predictor only compares cells, so that whatever is the same in all of them cancels.
     *
     * @since 0.2.0
     */
    public boolean isRelative() {
        return kind == Kind.CELLS && !sources.contains(Marker.ABSOLUTE);
    }

    /** Returns the axes along which a covariate of this predictor may vary. */
    public Set<Axis> axes() {
        return switch (kind) {
            case SESSIONS -> EnumSet.of(Axis.SESSION);
            case CELLS -> {
                if (sources.contains(Marker.CROWDED)) {
                    yield EnumSet.of(Axis.SESSION, Axis.CELL, Axis.CROWD);
                }
                yield isRelative()
                        ? EnumSet.of(Axis.SESSION, Axis.CELL)
                        : EnumSet.of(Axis.SESSION, Axis.CELL, Axis.TRAIT);
            }
            case ANIMALS, STEPS -> EnumSet.of(Axis.SESSION, Axis.CELL, Axis.TRAIT, Axis.HISTORY, Axis.CROWD);
            case VISITS -> EnumSet.allOf(Axis.class);
        };
    }
}
