package scr.plugin.report;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** The HTML report of a run. */
public final class ReportPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new Report());
    }
}
