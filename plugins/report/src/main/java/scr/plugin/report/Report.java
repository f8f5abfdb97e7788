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
        Facts facts = new Facts(result);
        Html page = new Html(facts);
        Answer.write(facts, page.section("The answer"));
        Abundance.overTime(facts, page.section("Abundance over time"));
        Abundance.forecasts(facts, page.section("Forecasts"));
        Abundance.byRegion(facts, page.section("Abundance by region"));
        Maps.write(facts, page.section("Maps"));
        Effects.write(facts, page.section("Detection and covariates"));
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
        Checks.write(facts, page.section("Checks of fit"));
        Diagnostics.estimates(facts, page.section("Estimates"));
        Diagnostics.chains(facts, page.section("Convergence"));
        Diagnostics.priors(facts, page.section("Prior against posterior"));
        Methods.data(facts, page.section("Data"));
        Methods.write(facts, page.section("Methods"));
        Path name = folder.toAbsolutePath().normalize().getFileName();
        replace(folder.resolve(FILE), document(name == null ? "" : name.toString(), facts, page));
    }

    private static Markup document(String title, Facts facts, Html page) throws IOException {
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
        String day = facts.text("started").replaceFirst("T.*", "");
        html.element(
                "p", "Spatial capture-recapture · fitted on " + day + " with scr " + facts.text("product_version"));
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
