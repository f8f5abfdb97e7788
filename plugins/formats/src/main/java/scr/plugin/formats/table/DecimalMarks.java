package scr.plugin.formats.table;

import java.util.List;
import java.util.regex.Pattern;

/** Works out from all the cells of one column whether its commas and points mark decimals or thousands. */
final class DecimalMarks {
    private static final Pattern COMMA = Pattern.compile("[+\\-\\u2212]?[0-9]*+,[0-9]++([eE][+-]?[0-9]++)?");
    private static final Pattern POINT = Pattern.compile("[+\\-\\u2212]?[0-9]*+\\.[0-9]++");
    private static final Pattern GROUPED = Pattern.compile("[+\\-\\u2212]?[1-9][0-9]{0,2}[,.][0-9]{3}");
    private static final Pattern HUNDREDS = Pattern.compile("[+\\-\\u2212]?[1-9][0-9]{1,2}");

    private boolean commas;
    private boolean sureComma;
    private boolean surePoint;
    private boolean paddedPoint;
    private boolean bareHundreds;
    private Row doubtfulPoint = new Row(0, List.of());

    void see(int line, String cell) {
        if (cell.indexOf(',') >= 0) {
            if (COMMA.matcher(cell).matches()) {
                commas = true;
                sureComma |= !GROUPED.matcher(cell).matches();
            }
        } else if (surePoint) {
            return;
        } else if (cell.indexOf('.') < 0) {
            bareHundreds = bareHundreds
                    || (cell.length() <= 4 && HUNDREDS.matcher(cell).matches());
        } else if (GROUPED.matcher(cell).matches()) {
            paddedPoint |= cell.endsWith("0");
            doubtfulPoint = doubtfulPoint.line() == 0 ? new Row(line, List.of(cell)) : doubtfulPoint;
        } else {
            surePoint = POINT.matcher(cell).matches();
        }
    }

    /** Returns whether the column holds a comma that can only be a decimal mark. */
    boolean provesDecimalComma() {
        return sureComma && !surePoint;
    }

    /** Returns whether the column holds numbers with commas, and none that is surely written with a decimal point. */
    boolean hasOnlyCommas() {
        return commas && !surePoint;
    }

    /** Returns whether the column holds numbers such as 1.234, and none that proves the point a decimal mark. */
    boolean hasDoubtfulPoint() {
        return doubtfulPoint.line() > 0 && !surePoint;
    }

    /** Returns whether numbers such as 1.500 stand beside bare ones such as 750, as they do when points group digits. */
    boolean looksGrouped() {
        return paddedPoint && bareHundreds;
    }

    /** Returns the first number such as 1.234, as a row of one cell. */
    Row doubtfulPoint() {
        return doubtfulPoint;
    }

    /** Returns a cell with its decimal comma, if it has one, as a point. */
    static String withPoint(String cell) {
        return cell.indexOf(',') >= 0 && COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell;
    }
}
