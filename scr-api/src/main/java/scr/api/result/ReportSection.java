package scr.api.result;

import java.util.List;
import java.util.Map;
import scr.api.Extension;

/**
 * The extension point for a plugin's own section of the report.
 *
 * @since 0.1.0
 */
public interface ReportSection extends Extension {
    /** Returns the section's heading. */
    String title();

    /** Writes the section. One that writes nothing, as for a model without the plugin's parts, is left out. */
    void write(Result result, Page page);

    /** What a section can show. All text is taken as text, never as markup. */
    interface Page {
        /** Adds a paragraph. */
        void paragraph(String text);

        /** Adds a table. */
        void table(List<String> header, List<List<String>> rows);

        /** Adds a table of quantities, with their meanings, intervals and diagnostics. */
        void estimates(List<Estimate> estimates);

        /** Adds a chart of named series: lines with bands, or points with intervals if their places have labels. */
        void chart(String caption, String xLabel, String yLabel, Map<String, List<Band>> series);

        /** Adds a map of a surface's posterior mean. */
        void map(SurfaceEstimate surface);
    }
}
