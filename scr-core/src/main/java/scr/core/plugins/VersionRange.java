package scr.core.plugins;

import java.lang.module.ModuleDescriptor.Version;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An interval of versions, as {@code [1.2,2)}. A bare {@code 1.2} or {@code [1.2,)} has no upper end. */
record VersionRange(
        String text,
        Version low,
        boolean lowIncluded,
        @Nullable Version high,
        boolean highIncluded) {
    private static final Pattern INTERVAL = Pattern.compile("([\\[(])([^,]+),([^,]*)([])])");
    private static final Pattern VERSION = Pattern.compile("[0-9]{1,9}(\\.[0-9]{1,9})*([-+][0-9A-Za-z.+-]+)?");

    static VersionRange parse(String text) {
        Matcher interval = INTERVAL.matcher(text.strip());
        if (!interval.matches()) {
            return new VersionRange(text.strip(), version(text), true, null, false);
        }
        return new VersionRange(
                text.strip(),
                version(interval.group(2)),
                interval.group(1).equals("["),
                interval.group(3).isBlank() ? null : version(interval.group(3)),
                interval.group(4).equals("]"));
    }

    static Version version(String text) {
        if (!VERSION.matcher(text.strip()).matches()) {
            throw new IllegalArgumentException("'" + text.strip() + "' is not a version");
        }
        return Version.parse(text.strip());
    }

    boolean contains(String version) {
        Version given = version(version);
        int fromLow = given.compareTo(low);
        int toHigh = high == null ? -1 : given.compareTo(high);
        return (fromLow > 0 || (fromLow == 0 && lowIncluded)) && (toHigh < 0 || (toHigh == 0 && highIncluded));
    }

    @Override
    public String toString() {
        return text;
    }
}
