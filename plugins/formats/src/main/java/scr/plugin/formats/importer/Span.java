package scr.plugin.formats.importer;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import scr.api.data.InputException;
import scr.api.data.Location;

/** A stretch of time in seconds since 1970, from its start up to its end. */
record Span(long start, long end) {
    /** Returns the span between two moments; their being in the wrong order is an error. */
    static Span of(Instant start, Instant end, String what, Location location) {
        if (end.isBefore(start)) {
            throw InputException.at(
                    location,
                    "The " + what + " ends (" + end + ") before it starts (" + start + ").",
                    "Correct the dates, and check the order of day and month.");
        }
        return new Span(start.getEpochSecond(), end.getEpochSecond());
    }

    /** Returns the time that any of the spans covers, as spans in order that are more than a gap apart. */
    static List<Span> union(Stream<Span> spans, long gap) {
        List<Span> merged = new ArrayList<>();
        for (Span span : spans.sorted(Comparator.comparingLong(Span::start)).toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && span.start - merged.get(last).end <= gap) {
                merged.set(last, new Span(merged.get(last).start, Math.max(span.end, merged.get(last).end)));
            } else {
                merged.add(span);
            }
        }
        return merged;
    }

    /** Returns what is left of this span without the others. */
    List<Span> without(List<Span> others) {
        List<Span> left = new ArrayList<>();
        long from = start;
        for (Span other : union(others.stream(), 0)) {
            left.add(new Span(from, Math.min(end, other.start)));
            from = Math.max(from, other.end);
        }
        left.add(new Span(from, end));
        return left.stream().filter(span -> span.start < span.end).toList();
    }

    long overlap(Span other) {
        return Math.max(0, Math.min(end, other.end) - Math.max(start, other.start));
    }

    /** Returns whether a moment is in this span or at either end. */
    boolean holds(long moment) {
        return moment >= start && moment <= end;
    }
}
