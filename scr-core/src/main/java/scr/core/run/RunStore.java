package scr.core.run;

import java.io.IOException;

/** Where a run keeps what it draws. */
interface RunStore {
    Storage storage();

    /** Keeps a checkpoint, after everything appended to storage so far. */
    void keep(Checkpoint checkpoint) throws IOException;

    /** Forgets every checkpoint, and records what the run now starts from. */
    void restart(Manifest manifest) throws IOException;

    /** Returns a store on the heap, from which no run is resumed. */
    static RunStore inMemory() {
        Storage storage = new MemoryStorage();
        return new RunStore() {
            @Override
            public Storage storage() {
                return storage;
            }

            @Override
            public void keep(Checkpoint checkpoint) {}

            @Override
            public void restart(Manifest manifest) {}
        };
    }
}
