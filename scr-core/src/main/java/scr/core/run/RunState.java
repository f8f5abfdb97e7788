package scr.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import scr.api.data.InputException;
import scr.api.data.Location;

/** What a run has drawn and decided so far. It can be read back without composing the model. */
final class RunState {
    private static final String SECTION = "ledger";

    private final Columns columns;
    private final Storage storage;
    private final int statesWanted;
    private final Schedule schedule;
    private final List<ChainLogs> tracks = new ArrayList<>();
    private double warmupSeconds;
    private double samplingSeconds;

    /** One chain's logs. */
    record ChainLogs(DrawLog warmup, DrawLog sample, StateLog states) {}

    RunState(SamplingSettings settings, Columns columns, Storage storage, int statesWanted) {
        this.columns = columns;
        this.storage = storage;
        this.statesWanted = statesWanted;
        schedule = new Schedule(settings);
        for (int c = 0; c < settings.chains(); c++) {
            tracks.add(new ChainLogs(
                    DrawLog.ofWarmup(storage, c, columns),
                    DrawLog.ofSample(storage, c, columns),
                    new StateLog(storage, c, settings.chains(), statesWanted)));
        }
    }

    static RunState restore(Checkpoint checkpoint, SamplingSettings settings, Storage storage) throws IOException {
        DataInput in = checkpoint.open(SECTION);
        List<String> names = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            names.add(in.readUTF());
        }
        RunState runState =
                new RunState(settings, new Columns(List.copyOf(names), in.readInt()), storage, in.readInt());
        runState.warmupSeconds = in.readDouble();
        runState.samplingSeconds = in.readDouble();
        runState.schedule.restore(in);
        for (ChainLogs track : runState.tracks) {
            track.states().restore(in);
        }
        return runState;
    }

    void saveTo(Checkpoint checkpoint) throws IOException {
        checkpoint.put(SECTION, this::save);
    }

    private void save(DataOutput out) throws IOException {
        out.writeInt(columns.count());
        for (String name : columns.names()) {
            out.writeUTF(name);
        }
        out.writeInt(columns.topLevel());
        out.writeInt(statesWanted);
        out.writeDouble(warmupSeconds);
        out.writeDouble(samplingSeconds);
        schedule.save(out);
        for (ChainLogs track : tracks) {
            track.states().save(out);
        }
    }

    /** Returns whether storage holds every draw that this counts. */
    boolean intact() throws IOException {
        for (ChainLogs track : tracks) {
            if (!track.warmup().holds(schedule.warmup()) || !track.sample().holds(schedule.stored())) {
                return false;
            }
        }
        return true;
    }

    /** Drops from storage whatever was drawn after this ledger was saved. */
    void truncate() throws IOException {
        for (ChainLogs track : tracks) {
            track.warmup().truncate(schedule.warmup());
            track.sample().truncate(schedule.stored());
            track.states().truncate();
        }
    }

    /** Refuses a model that reports other quantities than these draws have. */
    void checkColumns(Columns composed, Path folder) {
        if (!composed.equals(columns)) {
            throw InputException.at(
                    Location.of(folder.toString()),
                    "With the plugins now loaded, the model has other quantities than this run drew.",
                    "Use the versions listed in run.json, or start a new fit.");
        }
    }

    Storage storage() {
        return storage;
    }

    Columns columns() {
        return columns;
    }

    Schedule schedule() {
        return schedule;
    }

    ChainLogs track(int chain) {
        return tracks.get(chain);
    }

    /** Returns the later half of warm-up. */
    Draws lateWarmup() {
        int length = (int) Math.min(schedule.warmup() / 2, 100_000);
        List<DrawLog> logs = tracks.stream().map(ChainLogs::warmup).toList();
        return new Draws(columns.topLevelOnly(), logs, schedule.warmup() - length, length);
    }

    Draws sample() {
        return new Draws(columns, tracks.stream().map(ChainLogs::sample).toList(), 0, schedule.draws());
    }

    /** Returns the stored states, chain after chain. */
    List<StateLog.Entry> states() throws IOException {
        List<StateLog.Entry> entries = new ArrayList<>();
        for (ChainLogs track : tracks) {
            entries.addAll(track.states().entries());
        }
        return entries;
    }

    void addTime(double seconds) {
        if (schedule.warmingUp()) {
            warmupSeconds += seconds;
        } else {
            samplingSeconds += seconds;
        }
    }

    double warmupSeconds() {
        return warmupSeconds;
    }

    double samplingSeconds() {
        return samplingSeconds;
    }
}
