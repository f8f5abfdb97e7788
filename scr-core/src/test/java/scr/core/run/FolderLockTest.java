package scr.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scr.api.data.InputException;

/** Only another process can tell whether the operating system still holds a lock. */
class FolderLockTest {
    @TempDir
    Path root;

    @Test
    void aRefusalInTheSameJvmLeavesOtherProcessesLockedOut() throws Exception {
        Path path = root.resolve("run");
        try (RunFolder first = RunFolder.lock(path)) {
            assertThat(anotherProcessFinds(first.path())).isEqualTo("held");
            assertBusy(path);
            assertBusy(Files.createSymbolicLink(root.resolve("alias"), path));
            assertThat(anotherProcessFinds(path)).isEqualTo("held");
        }
        assertThat(anotherProcessFinds(path)).isEqualTo("free");
    }

    @Test
    void aFolderCanBeLockedOnceItsHolderHasGone() throws IOException {
        try (FileChannel holder =
                FileChannel.open(root.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            holder.lock();
            assertBusy(root);
        }
        RunFolder.lock(root).close();
        RunFolder.lock(root).close();
    }

    private static void assertBusy(Path path) {
        assertThatThrownBy(() -> RunFolder.lock(path))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Another scr is writing");
    }

    private static String anotherProcessFinds(Path folder) throws Exception {
        Path classes = Path.of(
                Rival.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classes.toString(),
                        Rival.class.getName(),
                        folder.resolve(".lock").toString())
                .start();
        return process.waitFor() == Rival.HELD ? "held" : process.exitValue() == 0 ? "free" : "a fault";
    }

    static final class Rival {
        static final int HELD = 7;

        private Rival() {}

        public static void main(String[] args) throws IOException {
            try (FileChannel channel = FileChannel.open(Path.of(args[0]), StandardOpenOption.WRITE)) {
                System.exit(channel.tryLock() == null ? HELD : 0);
            }
        }
    }
}
