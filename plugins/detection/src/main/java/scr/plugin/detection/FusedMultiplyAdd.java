package scr.plugin.detection;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;

/** Whether the JVM multiplies and adds in one instruction. Without it, as in VirtualBox, each takes microseconds. */
final class FusedMultiplyAdd {
    private static final int CALLS = 200;

    /** No emulation is this quick, even compiled. */
    private static final long SURE_NANOS = 60L * CALLS;

    private FusedMultiplyAdd() {}

    /** Asking the JVM loads many classes, so it is asked only if a few calls were slow. The answer is the same. */
    static boolean isAvailable() {
        return IntStream.range(0, 3).anyMatch(attempt -> nanos() < SURE_NANOS) || isEnabled();
    }

    private static long nanos() {
        long start = System.nanoTime();
        double sum = 0.1;
        for (int k = 0; k < CALLS; k++) {
            sum = Math.fma(sum, 0.3, 0.7);
        }
        return sum > 0 ? System.nanoTime() - start : Long.MAX_VALUE;
    }

    private static boolean isEnabled() {
        try {
            return Boolean.parseBoolean(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("UseFMA")
                    .getValue());
        } catch (RuntimeException | LinkageError e) {
            // This JVM does not say, so the clock has to.
            return IntStream.range(0, 100).anyMatch(attempt -> nanos() < SURE_NANOS);
        }
    }
}
