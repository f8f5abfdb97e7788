package scr.plugin.report;

import java.util.List;
import java.util.Map;
import scr.api.result.CurveEstimate;

/** The detection curves, and the effect of each covariate. */
final class Effects {
    private Effects() {}

    static void write(ReportData data, ReportPage page) {
        List<CurveEstimate> curves = data.result.curves();
        if (curves.isEmpty()) {
            return;
        }
        page.paragraph(
                (data.isBayesian() ? "Posterior means" : "Estimates") + " with 95% bands."
                        + (curves.size() == 1
                                ? ""
                                : " While one covariate varies, other numbers are held at"
                                        + " their means, other factors at their first levels, and random effects at their averages."));
        int width = curves.size() <= 2 || curves.size() == 4 ? ReportPage.HALF : ReportPage.THIRD;
        for (CurveEstimate curve : curves) {
            page.figure(
                    Charts.bands(width, curve.argument(), curve.name(), Map.of("", curve.points())),
                    Text.sentence(curve.meaning()));
        }
    }
}
