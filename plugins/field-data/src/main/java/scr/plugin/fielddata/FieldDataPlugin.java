package scr.plugin.fielddata;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Finds a study's sessions, and summarises its captures. */
public final class FieldDataPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new TimelineReader(), new FieldTables.Preparer(), new CaptureSummary());
    }
}
