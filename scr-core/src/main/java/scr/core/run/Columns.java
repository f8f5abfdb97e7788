package scr.core.run;

import java.util.List;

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

    Columns topLevelOnly() {
        return new Columns(names.subList(0, topLevel), topLevel);
    }
}
