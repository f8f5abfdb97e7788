package scr.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a run has drawn and decided so far. It can be read back without composing the model. */
final class RunState {
    /** The name that release 0.1.0 gave it. */
    private static final String SECTION = "ledger";

    private final Columns columns;
    private final Storage storage;
    private final int statesWanted;
    private final Checksums checksums;
    private final Schedule schedule;
    private final List<ChainLogs> chains = new ArrayList<>();
    private double warmupSeconds;
    private double samplingSeconds;

    /** One chain's logs. */
    record ChainLogs(DrawLog warmup, DrawLog sample, StateLog states) {}

    RunState(SamplingSettings settings, Columns columns, Storage storage, int statesWanted) {
        this.columns = columns;
        this.storage = storage;
        checksums = new Checksums(storage);
        this.statesWanted = statesWanted;
        schedule = new Schedule(settings);
        for (int c = 0; c < settings.chains(); c++) {
            chains.add(new ChainLogs(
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
        for (ChainLogs logs : runState.chains) {
            logs.states().restore(in);
        }
        return runState;
    }

    void saveTo(Checkpoint checkpoint) throws IOException {
        checkpoint.put(SECTION, this::save);
        checksums.saveTo(checkpoint, lengths());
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
        for (ChainLogs logs : chains) {
            logs.states().save(out);
        }
    }

    /**
     * Returns the path of a file that lacks some of what this counts, or in which that has changed.
     *
     * @param finished whether no sampling followed the checkpoint, which may have removed files of states
     */
    Optional<String> damaged(Checkpoint checkpoint, boolean finished) throws IOException {
        return checksums
                .firstDamaged(checkpoint, lengths())
                .or(() -> chains.stream()
                        .filter(logs -> finished)
                        .flatMap(logs -> logs.states().dropped().stream())
                        .findFirst())
                .map(name -> RunFolder.STATE + "/" + name + ".bin");
    }

    private Map<String, Long> lengths() {
        Map<String, Long> lengths = new LinkedHashMap<>();
        for (ChainLogs logs : chains) {
            logs.warmup().addLength(schedule.warmup(), lengths);
            logs.sample().addLength(schedule.stored(), lengths);
            logs.states().addLengths(lengths);
        }
        return lengths;
    }

    /** Drops from storage whatever was drawn after this state was saved. */
    void truncate() throws IOException {
        for (ChainLogs logs : chains) {
            logs.warmup().truncate(schedule.warmup());
            logs.sample().truncate(schedule.stored());
            logs.states().truncate();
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

    ChainLogs logs(int chain) {
        return chains.get(chain);
    }

    /** Returns the later half of warm-up. */
    Draws lateWarmup() {
        int length = (int) Math.min(schedule.warmup() / 2, 100_000);
        List<DrawLog> logs = chains.stream().map(ChainLogs::warmup).toList();
        return new Draws(columns.topLevelOnly(), logs, schedule.warmup() - length, length);
    }

    Draws sample() {
        return new Draws(columns, chains.stream().map(ChainLogs::sample).toList(), 0, schedule.draws());
    }

    /** Returns the stored states, chain after chain. */
    List<StateLog.Entry> states() throws IOException {
        List<StateLog.Entry> entries = new ArrayList<>();
        for (ChainLogs logs : chains) {
            entries.addAll(logs.states().entries());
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
