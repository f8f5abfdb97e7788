package scr.plugin.integrated;

import scr.api.model.Detection;

/** The likelihood of one session's unmarked records, kept up to date as animals come, go and move. */
interface UnmarkedLikelihood {
    /** Forgets every animal. */
    void clear();

    /** Adds an animal's hazards, for now. */
    void add(int slot, Detection.Exposure exposure);

    /** Takes out hazards that were added and committed, for now. */
    void remove(int slot, Detection.Exposure exposure);

    /** Returns what the additions and removals since the last commit do to the log density. */
    double change();

    /** Keeps them. It follows {@link #change}. */
    void commit();

    /** Undoes them. */
    void discard();

    /** Keeps the animals added since {@link #clear}, and works out the log density. */
    void settle();

    double logDensity();

    /** Returns the part of the log density that belongs to a site. */
    double logDensity(int site);
}
