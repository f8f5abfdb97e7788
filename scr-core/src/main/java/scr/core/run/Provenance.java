package scr.core.run;

import java.io.DataInput;
import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import scr.core.engine.StateLayout;

/** What a checkpoint says of its own origin: the build whose samplers it holds, and the layouts of the run's states. */
final class Provenance {
    private static final String BUILD = "build";
    private static final String LAYOUTS = "layouts 1";

    private final String build;

    /** By the first draw that was stored in each. The last is also that of the checkpoint's own chains. */
    private final NavigableMap<Integer, StateLayout> layouts = new TreeMap<>();

    private boolean tuned = true;

    /** Starts that of a new run in the given build. */
    Provenance(String build) {
        this.build = build;
    }

    /** Reads that of a checkpoint, for the given build to continue. Release 0.1.0 recorded neither build nor layout. */
    static Provenance read(Checkpoint checkpoint, String build, Supplier<StateLayout> unnamed) throws IOException {
        Provenance provenance = new Provenance(build);
        provenance.tuned = isFrom(build, checkpoint);
        if (!checkpoint.has(LAYOUTS)) {
            provenance.layouts.put(0, unnamed.get());
            return provenance;
        }
        DataInput in = checkpoint.open(LAYOUTS);
        for (int left = in.readInt(); left > 0; left--) {
            provenance.layouts.put(in.readInt(), StateLayout.restore(in));
        }
        return provenance;
    }

    static boolean isFrom(String build, Checkpoint checkpoint) throws IOException {
        return checkpoint.has(BUILD) && checkpoint.open(BUILD).readUTF().equals(build);
    }

    /** Returns the layout of a draw's state. Draws count from 1. */
    StateLayout layoutAt(int draw) {
        return Objects.requireNonNull(layouts.floorEntry(draw)).getValue();
    }

    /** Notes the layout in which the states after so many draws are written. */
    void continueIn(StateLayout layout, int draws) {
        if (layouts.isEmpty() || !layouts.lastEntry().getValue().equals(layout)) {
            tuned &= layouts.isEmpty();
            layouts.put(draws + 1, layout);
        }
    }

    /** Returns whether the samplers are new or as a checkpoint left them, so that they need no tuning of their own. */
    boolean isTuned() {
        return tuned;
    }

    void markTuned() {
        tuned = true;
    }

    void saveTo(Checkpoint checkpoint) throws IOException {
        // Samplers that were never tuned again must not pass for this build's.
        if (tuned) {
            checkpoint.put(BUILD, out -> out.writeUTF(build));
        }
        checkpoint.put(LAYOUTS, out -> {
            out.writeInt(layouts.size());
            for (Map.Entry<Integer, StateLayout> each : layouts.entrySet()) {
                out.writeInt(each.getKey());
                each.getValue().save(out);
            }
        });
    }
}
