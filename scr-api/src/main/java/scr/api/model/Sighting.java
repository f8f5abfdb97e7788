package scr.api.model;

import org.jspecify.annotations.Nullable;
import scr.api.data.Location;

/**
 * One record of an animal, marked or not.
 *
 * @param survey the survey's name
 * @param kind what it says of the animal's fate
 * @param session the session; for a carcass, the first in which the animal was dead
 * @param visit where and when it was detected; none for a carcass
 * @param x the place, or NaN if it is unknown
 * @param y likewise
 * @param count how many detections it stands for
 * @param cause for a carcass, the index of its cause in {@link Survival#causes}
 * @param source its row in the user's file; none if it was simulated
 * @since 0.1.0
 */
public record Sighting(
        String survey,
        Kind kind,
        int session,
        @Nullable Visit visit,
        double x,
        double y,
        int count,
        int cause,
        @Nullable Location source) {
    /** What a record says of the animal's fate. */
    public enum Kind {
        /** It was alive in that session. */
        ALIVE,
        /** It was alive, and its history ends there without a natural death. */
        REMOVED,
        /** It died since the session before. */
        DEAD
    }

    /** Returns detections at a visit. */
    public static Sighting at(Visit visit, int count, boolean removed, @Nullable Location source) {
        Kind kind = removed ? Kind.REMOVED : Kind.ALIVE;
        return new Sighting(visit.survey(), kind, visit.session(), visit, visit.x(), visit.y(), count, 0, source);
    }

    /** Returns a carcass. */
    public static Sighting carcass(
            String survey, int session, int cause, double x, double y, @Nullable Location source) {
        return new Sighting(survey, Kind.DEAD, session, null, x, y, 1, cause, source);
    }
}
