package scr.api.data;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Matches the name that a model asks for with the headers that people write. */
final class Headers {
    private static final Pattern DECORATION = Pattern.compile("[\\s_.\\-#]+|\\(.*\\)$|\\[.*]$");

    /** For each standard column, groups of synonyms from the surest to the loosest. */
    private static final Map<String, List<String>> SYNONYMS = Map.of(
            "detector",
            List.of(
                    "detectorid detectorname trap trapid trapname trapno station stationid stationname",
                    "camera cameraid site siteid location locationid",
                    "id"),
            "individual",
            List.of("individualid animal animalid ind indiv indid", "tag tagid", "id"),
            "session",
            List.of("sessionid sess primary primaryperiod primarysession"),
            "occasion",
            List.of("occasionid occ secondary secondaryoccasion"),
            "x",
            List.of(
                    "easting eastings east utmx xutm utme utmeasting xcoord xcoordinate coordx",
                    "longitude lon long lng"),
            "y",
            List.of("northing northings north utmy yutm utmn utmnorthing ycoord ycoordinate coordy", "latitude lat"),
            "effort",
            List.of("usage trapnights trapdays"),
            "count",
            List.of("counts detections ndetections"),
            "died",
            List.of("dead"),
            "detected",
            List.of("detection presence present"));

    private Headers() {}

    /** Returns the headers that match a name best: none, one, or several that match equally well. */
    static List<String> matching(String name, List<String> headers) {
        if (headers.contains(name)) {
            return List.of(name);
        }
        String wanted = fold(name);
        List<String> found = where(headers, wanted::equals);
        for (String group : SYNONYMS.getOrDefault(wanted, List.of())) {
            if (found.isEmpty()) {
                found = where(headers, List.of(group.split(" "))::contains);
            }
        }
        return found;
    }

    private static List<String> where(List<String> headers, Predicate<String> test) {
        return headers.stream().filter(header -> test.test(fold(header))).toList();
    }

    private static String fold(String header) {
        return DECORATION.matcher(header.strip().toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
