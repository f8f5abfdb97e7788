package scr.testkit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import scr.api.data.Table;

/**
 * Small tables for tests.
 *
 * @since 0.1.0
 */
public final class Designs {
    private Designs() {}

    /**
     * Returns a design on which a few dozen animals with a {@code sigma} of about 0.8 give informative data.
     *
     * <ul>
     *   <li>{@code detectors.csv}: {@code d1} to {@code d16} in rows of four, 1 apart, from (1.5, 1.5) to (4.5, 4.5),
     *       with a number {@code cover} and a factor {@code cluster} of four levels.
     *   <li>{@code habitat.csv}: cells of side 1.5 in the square from (0, 0) to (6, 6), less its south-eastern and
     *       north-western corner cells and the one around (3.75, 3.75), with a number {@code gradient} from -1.5 to 1.5
     *       and a factor {@code zone} (north, south).
     *   <li>{@code sessions.csv}: sessions 1 to 4 at times 0, 1, 2.5 and 3, with a number {@code winter}.
     * </ul>
     *
     * @return a new map by file name, to which more tables may be added
     */
    public static Map<String, Table> small() {
        Table.Builder detectors = Table.builder("detectors.csv", "detector", "x", "y", "cover", "cluster");
        Table.Builder habitat = Table.builder("habitat.csv", "x", "y", "gradient", "zone");
        for (int row = 0; row < 4; row++) {
            for (int column = 0; column < 4; column++) {
                int k = 4 * row + column;
                String cluster = "c" + (1 + 2 * (row / 2) + column / 2);
                detectors.row("d" + (k + 1), 1.5 + column, 1.5 + row, (7 * k % 5 - 2) / 2.0, cluster);
                if (Math.abs(row - column) < 3 && k != 10) {
                    String zone = row < 2 ? "south" : "north";
                    habitat.row(0.75 + 1.5 * column, 0.75 + 1.5 * row, (row + column - 3) / 2.0, zone);
                }
            }
        }
        Map<String, Table> tables = new HashMap<>();
        tables.put("detectors.csv", detectors.build());
        tables.put("habitat.csv", habitat.build());
        tables.put("sessions.csv", csv("sessions.csv", "session,time,winter\n1,0,-1\n2,1,0.5\n3,2.5,1\n4,3,0"));
        return tables;
    }

    /**
     * Returns the {@link #small} design with more tables, or others in their place.
     *
     * @param namesAndTexts a file name and its {@link #csv} text, by turns
     */
    public static Map<String, Table> smallWith(String... namesAndTexts) {
        Map<String, Table> tables = small();
        for (int k = 0; k < namesAndTexts.length; k += 2) {
            tables.put(namesAndTexts[k], csv(namesAndTexts[k], namesAndTexts[k + 1]));
        }
        return tables;
    }

    /** Returns the table of some lines of comma-separated text without quotes. The first line is the header. */
    public static Table csv(String name, String text) {
        List<String[]> lines = text.lines().map(line -> line.split(",", -1)).toList();
        Table.Builder table = Table.builder(name, lines.get(0));
        lines.stream().skip(1).forEach(cells -> table.row((Object[]) cells));
        return table.build();
    }
}
