package scr.api.model;

/**
 * Which part of a life a {@link LifeFactor} speaks of. It is asked only for the sessions named here.
 *
 * @since 0.1.0
 */
public enum Role {
    /** The attributes. Asked in the session in which the life opens. */
    TRAIT,
    /** The centre in t, given that in t - 1. Asked for each session with a centre. */
    PLACE,
    /** Entering in t or not, with covariates from t - 1. Asked from the opening session up to entry. */
    ENTRY,
    /** Surviving from t to t + 1 or not. Asked for each session alive before the life closes. */
    SURVIVAL,
    /** The live records of t; for an unseen animal, the probability of none. Asked for each session alive. */
    RECORD,
    /** The carcass, or the probability of none. Asked in the first session dead. */
    RECOVERY,
    /** Anything that no part's draw accounts for. Asked for every session from opening to closing. */
    OTHER
}
