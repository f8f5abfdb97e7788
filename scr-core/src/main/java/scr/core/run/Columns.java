package scr.core.run;

import java.util.List;
import scr.api.data.Names;

/**
 * The quantities that a run reports.
 *
 * @param names their names, the top-level ones first
 * @param topLevel how many are top-level
 */
record Columns(List<String> names, int topLevel) {
    int count() {
        return names.size();
    }

    int indexOf(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("There is no quantity '" + name + "'. " + Names.suggest(name, names));
        }
        return index;
    }

    Columns topLevelOnly() {
        return new Columns(names.subList(0, topLevel), topLevel);
    }
}
