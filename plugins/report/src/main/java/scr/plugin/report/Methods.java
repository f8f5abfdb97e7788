package scr.plugin.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import scr.api.model.Animal;
import scr.api.model.Sighting;
import scr.api.model.Visit;
import scr.api.result.Estimate;
import scr.api.result.SurveyData;
import scr.support.html.Markup;
import scr.support.html.Svg;

/** The sections that say what was fitted to what, and how. */
final class Methods {
    private static final List<String> OWN_CITATIONS = List.of(
            "Gelman, A., Meng, X.-L. and Stern, H. (1996). Posterior predictive assessment of model fitness via realized discrepancies. Statistica Sinica 6, 733-760.",
            "Gimenez, O., Morgan, B. J. T. and Brooks, S. P. (2009). Weak identifiability in models for mark-recapture-recovery data. In Modeling Demographic Processes in Marked Populations, 1055-1067. Springer.",
            "Vehtari, A., Gelman, A., Simpson, D., Carpenter, B. and Bürkner, P.-C. (2021). Rank-normalization, folding, and localization: an improved R-hat for assessing convergence of MCMC. Bayesian Analysis 16, 667-718.");

    private Methods() {}

    static void data(ReportData data, ReportPage page) {
        Markup out = page.block();
        boolean inTable = false;
        for (Object each : data.items("description", "data")) {
            // Indented lines are the rows of a table that is already laid out.
            String line = each.toString();
            if (line.startsWith(" ") != inTable) {
                inTable = !inTable;
                out.raw(inTable ? "<pre>" : "</pre>");
            }
            if (inTable) {
                out.text(line).raw("\n");
            } else {
                out.open("p", "tight").text(line).close("p");
            }
        }
        out.raw(inTable ? "</pre>" : "");
        busiest(data, page);
        List<List<String>> rows = new ArrayList<>();
        for (Object input : data.items("inputs")) {
            rows.add(List.of(
                    ReportData.at(input, "name").toString(),
                    "sha256:" + Svg.clip(ReportData.at(input, "sha256").toString(), 17)));
        }
        page.table(List.of("input file", "checksum"), rows);
    }

    /** Names each survey's busiest detectors, which is where a misfit by detector is first looked for. */
    private static void busiest(ReportData data, ReportPage page) {
        for (SurveyData survey : data.surveys) {
            List<Sighting> sightings = new ArrayList<>(survey.unmarked());
            for (Animal animal : survey.animals()) {
                sightings.addAll(animal.sightings());
            }
            Map<String, Integer> counts = new TreeMap<>();
            for (Sighting sighting : sightings) {
                Visit visit = sighting.visit();
                if (visit != null && sighting.count() > 0) {
                    counts.put(visit.detector(), counts.getOrDefault(visit.detector(), 0) + sighting.count());
                }
            }
            List<Map.Entry<String, Integer>> ranked = new ArrayList<>(counts.entrySet());
            ranked.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
            List<String> names = new ArrayList<>();
            for (Map.Entry<String, Integer> each : ranked.subList(0, Math.min(5, ranked.size()))) {
                names.add(each.getKey() + " (" + each.getValue() + ")");
            }
            if (!names.isEmpty()) {
                page.paragraph("The detectors of survey " + survey.name() + " with the most detections: "
                        + String.join(", ", names) + ".");
            }
        }
    }

    static void write(ReportData data, ReportPage page) {
        double rhat = 1;
        double ess = Double.POSITIVE_INFINITY;
        for (Estimate each : data.topLevel) {
            rhat = each.rhat() > rhat ? each.rhat() : rhat;
            ess = each.essBulk() < ess ? each.essBulk() : ess;
        }
        List<String> plugins = new ArrayList<>();
        for (Object plugin : data.items("plugins")) {
            plugins.add(ReportData.at(plugin, "id") + " " + ReportData.at(plugin, "version"));
        }
        String product = "scr " + data.text("product_version") + " (plugins " + String.join(", ", plugins) + "; Java "
                + data.text("java_version") + ")";
        page.paragraph(
                !data.isBayesian()
                        ? estimator(data, product)
                        : "We fitted a Bayesian spatial capture-recapture model by Markov chain Monte Carlo in "
                                + product + ", with the structure and priors listed below. We ran "
                                + data.text("sampling", "chains") + " chains from seed " + data.text("seed")
                                + ", discarded "
                                + data.text("sampling", "warmup") + " sweeps of each as warm-up, and kept "
                                + data.text("sampling", "draws") + " draws of each, thinned by "
                                + data.text("sampling", "thin")
                                + ". The largest rank-normalised R-hat was " + Text.fixed(rhat, 3)
                                + " and the smallest bulk effective sample size " + Text.fixed(ess, 0)
                                + " (Vehtari et al. 2021). We assessed fit with posterior predictive checks (Gelman et al. 1996), and"
                                + " identifiability by the overlap of prior and posterior (Gimenez et al. 2009). Estimates are"
                                + " posterior means with central 95% credible intervals.");
        data.items("description", "sampling").forEach(sentence -> page.paragraph(sentence.toString()));
        page.heading("Model");
        page.list(data.items("description", "model"));
        if (data.isBayesian()) {
            page.heading("Priors");
            page.list(data.items("description", "priors"));
        }
        page.heading("Papers to cite");
        Set<String> citations = new TreeSet<>(data.isBayesian() ? OWN_CITATIONS : OWN_CITATIONS.subList(0, 1));
        citations.addAll(data.result.citations());
        page.list(List.copyOf(citations));
    }

    private static String estimator(ReportData data, String product) {
        double aic = ReportData.number(data.result.metadata(), "aic");
        return "We fitted a spatial capture-recapture model by the method '" + data.text("method") + "' of " + product
                + ", with the structure listed below."
                + (Double.isNaN(aic)
                        ? ""
                        : " The log likelihood is "
                                + Text.fixed(ReportData.number(data.result.metadata(), "log_likelihood"), 2) + " with "
                                + data.text("parameters") + " parameters, and AIC is " + Text.fixed(aic, 2) + ".")
                + " Parameters, and what follows from them alone, are estimates with standard errors and 95% intervals. Realised abundance, maps and checks of fit (Gelman et al. 1996) come from draws of the parameters around their estimates, and of the animals given each draw.";
    }
}
