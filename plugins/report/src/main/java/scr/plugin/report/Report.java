package scr.plugin.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import scr.api.result.Output;
import scr.api.result.ReportSection;
import scr.api.result.Result;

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
        Html page = new Html(data);
        Answer.write(data, page.section("The answer"));
        AbundanceSections.overTime(data, page.section("Abundance over time"));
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
        EstimateSections.chains(data, page.section("Convergence"));
        EstimateSections.priors(data, page.section("Prior against posterior"));
        Methods.data(data, page.section("Data"));
        Methods.write(data, page.section("Methods"));
        Path name = folder.toAbsolutePath().normalize().getFileName();
        replace(folder.resolve(FILE), document(name == null ? "" : name.toString(), data, page));
    }

    private static Markup document(String title, ReportData data, Html page) throws IOException {
        Markup html = new Markup()
                .raw("<!DOCTYPE html>\n")
                .start("html")
                .set("lang", "en")
                .open()
                .open("head");
        html.start("meta").set("charset", "utf-8").open();
        html.start("meta")
                .set("name", "viewport")
                .set("content", "width=device-width, initial-scale=1")
                .open();
        html.start("meta").set("http-equiv", "Content-Security-Policy");
        html.set("content", "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'")
                .open();
        html.start("link").set("rel", "icon").set("href", "data:,").open();
        html.element("title", title + ": scr report")
                .open("style")
                .raw(resource("report.css"))
                .close("style");
        html.close("head").open("body").open("header").element("h1", title);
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

    private static void replace(Path file, Markup content) throws IOException {
        Path partial = file.resolveSibling(FILE + ".part");
        try {
            Files.write(partial, content.toString().getBytes(StandardCharsets.UTF_8));
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
