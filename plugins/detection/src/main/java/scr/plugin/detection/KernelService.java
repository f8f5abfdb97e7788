package scr.plugin.detection;

import scr.api.model.Context;
import scr.api.model.Kernels;
import scr.api.model.Service;

/** Chooses the arithmetic: vectors if the JVM has them, unless the system property {@code scr.vector} is false. */
final class KernelService implements Service<Kernels> {
    @Override
    public String name() {
        return "kernels";
    }

    @Override
    public String summary() {
        return "Arithmetic on arrays, with the Vector API where it is available.";
    }

    @Override
    public Class<Kernels> type() {
        return Kernels.class;
    }

    @Override
    public Kernels create(Context context) {
        return choose();
    }

    static Arithmetic choose() {
        if (!Boolean.parseBoolean(System.getProperty("scr.vector", "true"))) {
            return new ScalarArithmetic();
        }
        try {
            return VectorArithmetic.isFast() ? new VectorArithmetic() : new ScalarArithmetic();
        } catch (LinkageError absent) {
            return new ScalarArithmetic();
        }
    }
}
