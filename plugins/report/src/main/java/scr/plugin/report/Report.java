package scr.plugin.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import scr.api.result.Output;
import scr.api.result.ReportSection;
import scr.api.result.Result;
import scr.support.html.Html;
import scr.support.html.Markup;
import scr.support.io.AtomicFiles;

/** Writes {@code report.html}: one file that needs no network, with its figures drawn here as SVG. */
final class Report implements Output {
    private static final String FILE = "report.html";

    @Override
    public String name() {
        return "report";
    }

    @Override
    public String summary() {
        return "Writes report.html: the answer, maps, checks of fit, diagnostics and methods in one offline file.";
    }

    @Override
    public List<String> files() {
        return List.of(FILE);
    }

    @Override
    public void write(Result result, Path folder) throws IOException {
        ReportData data = new ReportData(result);
        ReportPage page = new ReportPage(data);
        Answer.write(data, page.section("The answer"));
        AbundanceSections.overTime(
                data,
                page.section(data.result.habitat().isBySession() ? "Abundance by session" : "Abundance over time"));
        AbundanceSections.forecasts(data, page.section("Forecasts"));
        AbundanceSections.byRegion(data, page.section("Abundance by region"));
        Maps.write(data, page.section("Maps"));
        Effects.write(data, page.section("Detection and covariates"));
        for (ReportSection section : result.extensions(ReportSection.class)) {
            page.section(section.title());
            try {
                section.write(result, page);
            } catch (RuntimeException | LinkageError e) {
                page.notice(
                        "bad",
                        "This section could not be written.",
                        "The extension '" + section.name() + "' failed: " + e);
            }
        }
        Checks.write(data, page.section("Checks of fit"));
        EstimateSections.estimates(data, page.section("Estimates"));
        if (data.isBayesian()) {
            EstimateSections.chains(data, page.section("Convergence"));
        }
        EstimateSections.priors(data, page.section("Prior against posterior"));
        Methods.data(data, page.section("Data"));
        Methods.write(data, page.section("Methods"));
        Path name = folder.toAbsolutePath().normalize().getFileName();
        AtomicFiles.write(
                folder.resolve(FILE),
                document(name == null ? "" : name.toString(), data, page).toString());
    }

    private static Markup document(String title, ReportData data, ReportPage page) throws IOException {
        Markup html = Html.page(title + ": scr report", resource("report.css"), true);
        html.open("header").element("h1", title);
        String day = data.text("started").replaceFirst("T.*", "");
        html.element("p", "Spatial capture-recapture · fitted on " + day + " with scr " + data.text("product_version"));
        html.close("header");
        page.writeTo(html);
        return html.open("script")
                .raw(resource("report.js"))
                .close("script")
                .close("body")
                .close("html");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
