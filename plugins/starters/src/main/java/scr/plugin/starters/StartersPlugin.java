package scr.plugin.starters;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Writes first files: a starter model for some tables or an import, and the project of a new plugin. */
public final class StartersPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new InitAnalysis(), new ImportAnalysis(), new ScaffoldAnalysis());
    }
}
