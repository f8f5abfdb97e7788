package scr.core.compose;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The habitat and other costly values of all the chains that have the same automatic settings. */
final class SharedValues {
    private final Map<String, Object> values = new HashMap<>();

    /** Builds a value on first use. A builder may ask for other values. */
    synchronized <T> T get(String key, Class<T> type, Supplier<T> builder) {
        String slot = type.getName() + " " + key;
        Object value = values.get(slot);
        if (value == null) {
            value = builder.get();
            values.put(slot, value);
        }
        return type.cast(value);
    }
}
