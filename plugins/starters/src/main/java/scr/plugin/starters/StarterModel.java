package scr.plugin.starters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.data.Bounds;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.api.model.Population;
import scr.support.model.SessionDetectors;

/**
 * A commented model file, which runs as it stands.
 *
 * @param files the path of each table, by role
 * @param tables the tables themselves, by role, where they could be read
 * @param habitat keys of {@code [habitat]}
 * @param survey keys of the survey, other than its files
 */
record StarterModel(
        Map<String, String> files, Map<String, Table> tables, Map<String, Object> habitat, Map<String, Object> survey) {
    private static final List<String> STANDARD =
            List.of("detector", "individual", "session", "occasion", "x", "y", "effort", "count", "died", "time");

    /** The option of the analyses that write one. */
    static final Key POPULATION = Key.text("population", "The type of population to write; closed by default.");

    /** Returns the type of population that the options ask for. An unknown one is refused. */
    static String population(Analysis.Call call) {
        return call.workspace()
                .extension(
                        Population.Type.class,
                        call.options().text(POPULATION.name(), "closed"),
                        Location.of("--population"))
                .name();
    }

    String text(String population) {
        List<String> lines = new ArrayList<>(List.of(
                "# A starter model. 'scr check' describes it and the data; 'scr fit' fits it.",
                "# Lines that start with # are suggestions. Paths are relative to this file."));
        lines.addAll(habitatTable(population));
        lines.addAll(populationTable(population));
        lines.addAll(detectionTable());
        lines.addAll(List.of("", "[survey.main]"));
        lines.add(
                "# proximity: seen or not on each occasion. count: any number of times. multi-catch: held in a trap.");
        lines.add(key("type", survey.getOrDefault("type", "proximity")));
        Stream.of("detectors", "captures", "effort").forEach(role -> addFile(lines, role, role));
        survey.forEach((key, value) -> {
            if (key.equals("occasions")) {
                lines.add(key(key, value) + "  # including any on which nothing was caught");
            } else if (!key.equals("type")) {
                lines.add(key(key, value));
            }
        });
        lines.addAll(List.of(
                "",
                "# Default priors are weak and follow the scale of the data. To state your own:",
                "# [priors]",
                "# sigma = \"lognormal(6, 1)\""));
        return String.join("\n", lines) + "\n";
    }

    private List<String> habitatTable(String population) {
        List<String> lines = new ArrayList<>(List.of("", "[habitat]"));
        new TreeMap<>(habitat).forEach((key, value) -> lines.add(key(key, value)));
        if (!habitat.containsKey("units") && !habitat.containsKey("crs")) {
            lines.add("# units = \"m\"  # of the coordinates, \"m\" or \"km\"; for degrees write crs = \"EPSG:4326\"");
        }
        addFile(lines, "grid", "habitat");
        addFile(lines, "polygon", "polygon");
        if (!files.containsKey("habitat") && !files.containsKey("polygon")) {
            lines.add(
                    "# Activity centres lie within a buffer around the detectors, chosen from the data. Or give one of:");
            lines.addAll(List.of("# buffer = 2000", "# grid = \"habitat.tif\"", "# polygon = \"study-area.shp\""));
            if (population.startsWith("closed") && sitesDiffer()) {
                lines.add("by-session = true  # the sessions are at different places, so each has a buffer of its own");
            }
        }
        return lines;
    }

    /** Returns whether the detectors of some two sessions lie in rectangles that do not meet. */
    private boolean sitesDiffer() {
        List<Bounds> arrays = SessionDetectors.of(tables).values().stream()
                .map(Bounds::around)
                .toList();
        return arrays.stream()
                .anyMatch(one ->
                        arrays.stream().anyMatch(other -> one.xMax() < other.xMin() || one.yMax() < other.yMin()));
    }

    private List<String> populationTable(String population) {
        List<String> lines = new ArrayList<>(List.of("", "[population]"));
        String open = population.replace("closed", "open");
        lines.add(key("type", population)
                + (hasSessions() && !open.equals(population)
                        ? "  # a population for each session; \"" + open + "\" adds survival and recruitment"
                        : ""));
        if (population.equals("closed")) {
            lines.add(
                    "# type = \"closed-poisson\"  # estimates expected density, which can depend on the session or site, and needs no M");
        }
        Stream.of("sessions", "individuals").forEach(role -> addFile(lines, role, role));
        suggest(lines, "density", "habitat");
        return lines;
    }

    private List<String> detectionTable() {
        List<String> lines = new ArrayList<>(List.of("", "[detection]"));
        lines.add(key("type", "half-normal") + "  # or exponential, exponential-power, hazard-rate");
        boolean rate = List.of("count", "multi-catch").contains(survey.getOrDefault("type", ""));
        suggest(lines, rate ? "lambda0" : "p0", "detectors", "effort");
        suggest(lines, "sigma", "individuals");
        return lines;
    }

    private boolean hasSessions() {
        Table captures = tables.get("captures");
        return files.containsKey("sessions")
                || (captures != null
                        && captures.find("session")
                                .filter(column -> column.levels().size() > 1)
                                .isPresent());
    }

    private void addFile(List<String> lines, String key, String role) {
        if (files.containsKey(role)) {
            lines.add(key(key, files.get(role)));
        }
    }

    /** Suggests a formula of the covariates that some tables hold. */
    private void suggest(List<String> lines, String key, String... roles) {
        List<String> covariates = new ArrayList<>();
        for (String role : roles) {
            Table table = tables.get(role);
            if (table != null) {
                List<String> own = new ArrayList<>(table.columns());
                STANDARD.forEach(name -> table.find(name).ifPresent(column -> own.remove(column.name())));
                own.stream()
                        .filter(name -> name.matches("\\p{L}[\\p{L}0-9_]*"))
                        .limit(3)
                        .forEach(covariates::add);
            }
        }
        if (!covariates.isEmpty()) {
            lines.add("# " + key(key, "~ " + String.join(" + ", covariates)));
        }
    }

    private static String key(String key, Object value) {
        if (value instanceof Number) {
            return key + " = " + value;
        }
        StringBuilder text = new StringBuilder(key + " = \"");
        for (int letter : value.toString().codePoints().toArray()) {
            if (Character.isISOControl(letter)) {
                text.append(String.format("\\u%04X", letter));
            } else {
                text.append(letter == '"' || letter == '\\' ? "\\" : "").appendCodePoint(letter);
            }
        }
        return text.append('"').toString();
    }
}
