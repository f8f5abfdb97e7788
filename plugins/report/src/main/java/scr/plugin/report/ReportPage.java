package scr.plugin.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import scr.api.result.Band;
import scr.api.result.Estimate;
import scr.api.result.ReportSection;
import scr.api.result.SurfaceEstimate;
import scr.support.html.Html;
import scr.support.html.Markup;
import scr.support.html.Svg;

/** The report's sections as they are written. One that stays empty is left out. */
final class ReportPage implements ReportSection.Page {
    /** Widths at which two, and three, figures fill a row. */
    static final int HALF = 470;

    static final int THIRD = 308;

    private final ReportData data;
    private final List<Section> sections = new ArrayList<>();
    private Markup out = new Markup();
    private boolean inGallery;

    private record Section(String title, Markup content) {}

    ReportPage(ReportData data) {
        this.data = data;
    }

    ReportPage section(String title) {
        block();
        out = new Markup();
        sections.add(new Section(title, out));
        return this;
    }

    void writeTo(Markup document) {
        block();
        Markup body = new Markup();
        document.open("nav");
        for (int k = 0; k < sections.size(); k++) {
            Section section = sections.get(k);
            if (!section.content().isEmpty()) {
                document.start("a")
                        .set("href", "#section-" + k)
                        .open()
                        .text(section.title())
                        .close("a");
                body.raw("\n").start("section").set("id", "section-" + k).open().element("h2", section.title());
                body.add(section.content()).close("section");
            }
        }
        document.close("nav").open("main").add(body).close("main");
    }

    /** Ends any run of figures, and returns where the next block goes. */
    Markup block() {
        if (inGallery) {
            out.close("div");
            inGallery = false;
        }
        return out;
    }

    void heading(String text) {
        block().element("h3", text);
    }

    @Override
    public void paragraph(String text) {
        block().element("p", text);
    }

    /** Adds a box whose style is {@code good}, {@code doubt} or {@code bad}. */
    void notice(String style, String headline, String detail) {
        block().open("p", "notice " + style)
                .element("strong", headline)
                .text(" " + detail)
                .close("p");
    }

    void list(List<?> items) {
        block().open("ul");
        for (Object item : items) {
            out.element("li", item.toString());
        }
        out.close("ul");
    }

    /** Adds a figure. Those that follow each other stand side by side. */
    void figure(Svg figure, String caption) {
        if (!inGallery) {
            out.open("div", "gallery");
            inGallery = true;
        }
        out.raw("\n")
                .start("figure")
                .set("style", "width:" + figure.width() + "px")
                .open();
        figure.writeTo(out, caption);
        out.element("figcaption", caption).close("figure");
    }

    @Override
    public void table(List<String> header, List<List<String>> rows) {
        table(header, rows, Set.of());
    }

    /** Adds a table with some rows highlighted. A column of numbers is aligned to the right. */
    void table(List<String> header, List<List<String>> rows, Set<Integer> flagged) {
        Html.table(
                block(),
                header,
                rows,
                c -> c == 0 || !rows.stream().allMatch(row -> isNumber(row.get(c))),
                flagged::contains);
    }

    private static boolean isNumber(String cell) {
        return cell.isEmpty() || cell.equals("NA") || cell.charAt(0) == '-' || Character.isDigit(cell.charAt(0));
    }

    @Override
    public void estimates(List<Estimate> estimates) {
        List<List<String>> rows = new ArrayList<>();
        Set<Integer> flagged = new HashSet<>();
        for (Estimate e : estimates) {
            if (e.topLevel() && e.rhat() >= 1.01) {
                flagged.add(rows.size());
            }
            rows.add(List.of(
                    e.name(),
                    data.result.meaning(e.name()),
                    Text.number(e.mean()),
                    Text.number(e.sd()),
                    Text.number(e.lower()),
                    Text.number(e.median()),
                    Text.number(e.upper()),
                    Text.fixed(e.rhat(), 3),
                    Text.fixed(e.essBulk(), 0),
                    Text.fixed(e.essTail(), 0)));
        }
        table(
                List.of(
                        "quantity",
                        "meaning",
                        "mean",
                        "SD",
                        "2.5%",
                        "median",
                        "97.5%",
                        "R-hat",
                        "bulk ESS",
                        "tail ESS"),
                rows,
                flagged);
    }

    @Override
    public void chart(String caption, String xLabel, String yLabel, Map<String, List<Band>> series) {
        figure(Charts.bands(ReportPage.HALF, xLabel, yLabel, series), caption);
    }

    @Override
    public void map(SurfaceEstimate surface) {
        Maps.add(data, List.of(surface), this);
    }
}
