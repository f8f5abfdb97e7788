package scr.core.run;

import java.io.IOException;

/** Named sequences of bytes that grow at the end. Threads may use different names at once. */
interface Storage {
    /** Returns the length, which is 0 for a name never written. */
    long size(String name) throws IOException;

    void append(String name, byte[] bytes, int length) throws IOException;

    void read(String name, long position, byte[] into, int length) throws IOException;

    /** Drops what follows the first {@code size} bytes. At 0 nothing is left of the name. */
    void truncate(String name, long size) throws IOException;

    /** Makes everything appended so far survive a power cut. */
    void sync() throws IOException;
}
