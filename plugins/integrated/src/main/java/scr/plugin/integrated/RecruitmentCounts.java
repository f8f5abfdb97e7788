package scr.plugin.integrated;

import java.util.Arrays;
import scr.api.model.Change;
import scr.api.model.Life;
import scr.api.model.Lives;

/**
 * For each session, the counts that recruitment into the next one reads: parents, animals still waiting to enter, and
 * how many of those then do. It keeps what it counted for each slot, so that any life can be put in that slot's place.
 */
final class RecruitmentCounts {
    private final Parents parents;
    private final int steps;
    private final int[] parentCount;
    private final int[] waiting;
    private final int[] entering;
    private int[] entry = {};
    private boolean[] parent = {};

    RecruitmentCounts(Parents parents, int sessions) {
        this.parents = parents;
        steps = sessions - 1;
        parentCount = new int[steps];
        waiting = new int[steps];
        entering = new int[steps];
    }

    /** Returns the number of steps between sessions. */
    int steps() {
        return steps;
    }

    void rebuild(Lives lives) {
        if (entry.length != lives.size()) {
            entry = new int[lives.size()];
            parent = new boolean[lives.size() * steps];
        }
        // One that entered at once and is no parent adds to no count.
        Arrays.fill(entry, 0);
        Arrays.fill(parent, false);
        Arrays.fill(parentCount, 0);
        Arrays.fill(waiting, 0);
        Arrays.fill(entering, 0);
        for (int slot = 0; slot < entry.length; slot++) {
            put(lives.get(slot));
        }
    }

    /** Counts a life instead of whatever held its slot. */
    void put(Life life) {
        int slot = life.slot();
        int before = entry[slot];
        int now = life.entry();
        entry[slot] = now;
        for (int t = 0; t < steps; t++) {
            boolean isParent = parents.includes(life, t);
            parentCount[t] += one(isParent) - one(parent[slot * steps + t]);
            parent[slot * steps + t] = isParent;
            waiting[t] += one(now > t) - one(before > t);
            entering[t] += one(now == t + 1) - one(before == t + 1);
        }
    }

    /** Returns whether a change could alter any count. */
    boolean isAlteredBy(Change change) {
        Life was = change.was();
        Life now = change.now();
        return was.entry() != now.entry() || was.last() != now.last() || !parents.isEveryone();
    }

    /** Returns whether a change alters the parents or the waiting of session {@code t}. */
    boolean isAlteredBy(Change change, int t) {
        Life was = change.was();
        Life now = change.now();
        return (was.entry() > t) != (now.entry() > t) || parents.includes(was, t) != parents.includes(now, t);
    }

    /** Returns the parents in session {@code t} other than in a slot; -1 stands for no slot. */
    int otherParents(int slot, int t) {
        return parentCount[t] - one(slot >= 0 && parent[slot * steps + t]);
    }

    /** Returns those that have not entered by session {@code t}, other than in a slot. */
    int otherWaiting(int slot, int t) {
        return waiting[t] - one(slot >= 0 && entry[slot] > t);
    }

    /** Returns those that enter in the session after {@code t}, other than in a slot. */
    int otherEntering(int slot, int t) {
        return entering[t] - one(slot >= 0 && entry[slot] == t + 1);
    }

    static int one(boolean condition) {
        return condition ? 1 : 0;
    }
}
