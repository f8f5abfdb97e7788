package scr.plugin.fielddata;

import java.util.List;
import scr.api.data.DataFiles;
import scr.api.data.Document;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.api.input.SessionReader;
import scr.api.model.Sessions;

/** Takes the sessions from {@code [population] sessions}, or else from the surveys' tables. */
final class TimelineReader implements SessionReader {
    @Override
    public String name() {
        return "timeline";
    }

    @Override
    public String summary() {
        return "The sessions from a table, a count or a list, or else those that the surveys mention.";
    }

    @Override
    public Sessions read(Document population, DataFiles files, List<Table> tables) {
        Object value = population.get("sessions");
        Location where = population.location("sessions");
        if (value == null) {
            return Timeline.mentioned(tables, where, files.rules());
        }
        return value instanceof String name
                ? new Timeline(files.table(name, where), true, files.rules())
                : Timeline.stated(value, where, files.rules());
    }
}
