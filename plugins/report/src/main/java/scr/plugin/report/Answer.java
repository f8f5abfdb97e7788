package scr.plugin.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import scr.api.model.Animal;
import scr.api.model.Sighting;
import scr.api.result.Estimate;
import scr.api.result.SurveyData;
import scr.support.html.Markup;

/** The opening of the report: the result in plain words, and whether it can be trusted. */
final class Answer {
    private static final int CARDS = 3;

    private Answer() {}

    static void write(ReportData data, ReportPage page) {
        int last = data.result.sessions().count() - 1;
        Estimate abundance = data.find("N", last);
        Estimate density = data.find("D", last);
        Estimate expected = data.find("D.expected", last);
        int seen = individuals(data, last);
        Markup out = page.block();
        if (abundance == null) {
            out.open("p", "lead")
                    .text(
                            "This model does not estimate abundance. These are its first estimates; all are listed further down.");
            out.close("p").open("div", "cards");
            for (Estimate each : data.topLevel.subList(0, Math.min(CARDS, data.topLevel.size()))) {
                card(out, each.name(), Text.number(each.mean()), data.result.meaning(each.name()), interval(each));
            }
        } else {
            String when =
                    last == 0 ? "" : " in session " + data.result.sessions().label(last);
            String area = data.area(
                    data.result.habitat().of(data.result.sessions().label(last)).area());
            String range = Text.fixed(abundance.lower(), 0) + " to " + Text.fixed(abundance.upper(), 0);
            boolean strayed = density != null && !areProportional(abundance, density);
            out.open("p", "lead")
                    .text("An estimated " + Text.fixed(abundance.mean(), 0) + " animals lived in "
                            + (strayed ? "or around " : "") + "the " + area + " of habitat" + when
                            + (data.isBayesian() ? ". With 95% probability there were " : ". The 95% interval is ")
                            + range + ".");
            String unit = density == null
                    ? ""
                    : Text.squared(data.result.meaning(density.name()).replaceFirst(".*density, ", ""));
            if (density != null) {
                out.text((strayed ? " Within the habitat there were " : " That is ") + Text.number(density.mean()) + " "
                        + unit + ".");
            }
            out.close("p").open("div", "cards");
            card(out, "Abundance" + when, Text.fixed(abundance.mean(), 0), "animals", "95% interval " + range);
            if (density != null) {
                card(out, "Realised density" + when, Text.number(density.mean()), unit, interval(density));
            }
            if (expected != null) {
                card(out, "Expected density" + when, Text.number(expected.mean()), unit, interval(expected));
            }
            card(out, "Identified" + when, Integer.toString(seen), "animals", "by the surveys");
        }
        out.close("div");
        if (abundance != null && data.find("D.expected", last) != null) {
            page.paragraph(
                    "Realised density is that of the animals that were there. Expected density is what such land holds on average, and is the one to compare with other studies.");
        }
        page.heading("Can it be trusted?");
        trust(data, page);
    }

    /** Density counts only the centres in the habitat, so it is a multiple of abundance unless animals can leave. */
    private static boolean areProportional(Estimate abundance, Estimate density) {
        double product = abundance.sd() * density.mean();
        return Math.abs(product - density.sd() * abundance.mean()) <= 1e-5 * product;
    }

    /** Returns how many individuals were identified alive in a session. */
    private static int individuals(ReportData data, int session) {
        Set<String> ids = new HashSet<>();
        for (SurveyData survey : data.surveys) {
            for (Animal animal : survey.animals()) {
                for (Sighting sighting : animal.sightings()) {
                    if (sighting.session() == session && sighting.kind() != Sighting.Kind.DEAD) {
                        ids.add(animal.id());
                    }
                }
            }
        }
        return ids.size();
    }

    private static String interval(Estimate estimate) {
        return "95% interval " + Text.number(estimate.lower()) + " to " + Text.number(estimate.upper());
    }

    private static void card(Markup out, String title, String value, String unit, String note) {
        out.open("div")
                .element("span", title)
                .open("p")
                .element("b", value)
                .text(" " + unit)
                .close("p");
        out.element("span", note).close("div");
    }

    private static void trust(ReportData data, ReportPage page) {
        List<String> warnings = data.result.warnings();
        List<String> misfits = Checks.misfits(data.result.checks());
        List<String> weak = data.weaklyIdentified();
        List<String> doubts = new ArrayList<>(warnings);
        if (!misfits.isEmpty()) {
            doubts.add("The data differ from what the model predicts: " + Text.list(misfits) + ". See Checks of fit.");
        }
        if (!weak.isEmpty()) {
            doubts.add("The data say little about " + Text.list(weak)
                    + ", so the choice of prior matters there. See Prior against posterior.");
        }
        if (!data.result.converged()) {
            page.notice(
                    "bad",
                    "Not yet.",
                    "The computation has not settled, so these numbers may change. Do not report them.");
        } else if (!doubts.isEmpty()) {
            page.notice("doubt", "With care.", "The computation has settled, but weigh what follows.");
        } else {
            page.notice(
                    "good",
                    "No problem was found.",
                    "The computation has settled, "
                            + (data.isBayesian()
                                    ? "the model reproduces the data in every check, and the data outweigh the priors."
                                    : "and the model reproduces the data in every check.")
                            + " The estimates still rest on the assumptions under Methods.");
        }
        if (!doubts.isEmpty()) {
            page.list(doubts);
        }
    }
}
