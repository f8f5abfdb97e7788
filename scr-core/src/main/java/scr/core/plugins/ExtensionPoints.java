package scr.core.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.model.Service;

/** Extension points: the interfaces that extend {@link Extension} directly. */
public final class ExtensionPoints {
    private ExtensionPoints() {}

    /** Returns the points that an extension serves. */
    public static List<Class<? extends Extension>> of(Extension extension) {
        List<Class<? extends Extension>> points = new ArrayList<>();
        for (Class<?> type = extension.getClass(); type != null; type = type.getSuperclass()) {
            collect(type, points);
        }
        return points;
    }

    private static void collect(Class<?> type, List<Class<? extends Extension>> points) {
        for (Class<?> parent : type.getInterfaces()) {
            if (parent != Extension.class) {
                collect(parent, points);
            } else if (type.isInterface() && !points.contains(type)) {
                points.add(type.asSubclass(Extension.class));
            }
        }
    }

    /** Returns a point's name in words, such as {@code table format}; a nested {@code Type} is named after its host. */
    public static String words(Class<? extends Extension> point) {
        StringBuilder words = new StringBuilder();
        Class<?> named =
                point.isMemberClass() && point.getSimpleName().equals("Type") ? point.getEnclosingClass() : point;
        for (char letter : named.getSimpleName().toCharArray()) {
            if (Character.isUpperCase(letter) && !words.isEmpty()) {
                words.append(' ');
            }
            words.append(Character.toLowerCase(letter));
        }
        return words.toString();
    }

    /** Returns what an extension is: for each of its points, the nested type that divides it, or else the point. */
    public static List<Class<? extends Extension>> roles(Extension extension) {
        return of(extension).stream()
                .<Class<? extends Extension>>map(
                        point -> Stream.of(extension.getClass().getInterfaces())
                                .filter(type -> type.isMemberClass() && point.isAssignableFrom(type))
                                .<Class<? extends Extension>>map(type -> type.asSubclass(Extension.class))
                                .findFirst()
                                .orElse(point))
                .toList();
    }

    /** Returns whether two extensions offer one service, or could both be meant by one name in one place. */
    static boolean compete(Extension one, Extension other) {
        if (one instanceof Service<?> first && other instanceof Service<?> second) {
            return first.type() == second.type();
        }
        return one.name().equals(other.name()) && roles(one).stream().anyMatch(role -> role.isInstance(other));
    }
}
