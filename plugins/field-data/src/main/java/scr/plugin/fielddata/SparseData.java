package scr.plugin.fielddata;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import scr.api.model.Context;
import scr.api.model.Lives;
import scr.api.model.Settings;
import scr.api.model.Sighting;
import scr.support.text.Numbers;

/** Warns of data that hold too few captures to identify a model whose every survey names individuals. */
final class SparseData {
    private SparseData() {}

    static void warn(Context survey) {
        Lives lives = survey.lives();
        Settings surveys = survey.modelFile().table("survey");
        List<List<Sighting>> histories = IntStream.range(0, lives.seen())
                .mapToObj(slot -> lives.get(slot).animal().sightings())
                .toList();
        if (!surveys.keys().get(0).equals(survey.settings().name())
                || !surveys.keys().stream().allMatch(name -> surveys.table(name).has("captures"))) {
            return;
        }
        boolean recaptured = histories.stream()
                .anyMatch(history -> history.stream().mapToInt(Sighting::count).sum() > 1);
        boolean moved = histories.stream()
                .anyMatch(history -> history.stream()
                                .map(each -> List.of(each.x(), each.y()))
                                .distinct()
                                .count()
                        > 1);
        if (!recaptured && !hasPrior(survey, "p0|lambda0|density|psi")) {
            survey.warnUnidentified(
                    histories.isEmpty()
                            ? "There are no captures."
                            : "There are no recaptures: each of the " + Numbers.count(histories.size(), "animal")
                                    + " was seen once.",
                    "The data cannot tell few animals from animals that are hard to detect.",
                    "Check the table of captures, or state priors for detection from another study.");
        } else if (!moved && !hasPrior(survey, "sigma")) {
            survey.warnUnidentified(
                    "There are no spatial recaptures: no animal was ever seen at two places.",
                    "The data cannot tell how far animals range, and so neither their density.",
                    "State a prior for sigma, from telemetry or another study.");
        } else if (histories.size() == 1) {
            survey.warn(
                    "Only one animal is on record.",
                    "Abundance and density rest mostly on their priors.",
                    "Report them as no more than a rough bound.");
        }
    }

    private static boolean hasPrior(Context context, String names) {
        return context.modelFile().table("priors").keys().stream()
                .anyMatch(Pattern.compile(names).asPredicate());
    }
}
