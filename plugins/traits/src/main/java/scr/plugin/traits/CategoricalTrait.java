package scr.plugin.traits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Link;
import scr.api.model.Lives;
import scr.api.model.Parameter;
import scr.api.model.Rate;
import scr.api.model.Sessions;
import scr.plugin.traits.IndividualTables.Entry;
import scr.support.model.FunctionNodes;

/**
 * A categorical individual covariate. Its proportions break a stick from the last level down: level k takes a share
 * beta(1, k) of what is left, which makes them uniform over all that sum to one.
 */
final class CategoricalTrait extends IndividualCovariate implements LifeFactor.Classified {
    private static final Set<String> UNKNOWN = Set.of(
            "u",
            "unk",
            "unknown",
            "undetermined",
            "unidentified",
            "indet",
            "nd",
            "nr",
            "??",
            "99",
            "999",
            "9999",
            "-99",
            "-999",
            "-9999");

    private final List<String> levels;

    /** The share that level k + 1 takes; none if every value is known. */
    private final List<Parameter> splits = new ArrayList<>();

    CategoricalTrait(String name, @Nullable Declaration declaration, List<Column> columns) {
        super(name);
        Stream<String> found = declaration != null && !declaration.arguments().isEmpty()
                ? declaration.arguments().stream()
                : columns.stream().flatMap(column -> column.levels().stream());
        levels = found.distinct().sorted(Names.NATURAL).toList();
        if (levels.isEmpty()) {
            throw InputException.at(
                    declaration != null
                            ? declaration.location()
                            : Location.of(
                                    columns.get(0).rows() > 0
                                            ? columns.get(0).location(0).file()
                                            : name),
                    "No value of '" + name + "' is on record, so its levels are not known.",
                    "List them under [population.traits], as in " + name + " = \"categorical(A, B)\".");
        }
    }

    @Override
    List<String> levels() {
        return levels;
    }

    @Override
    double spread() {
        return 1;
    }

    @Override
    double parse(Entry entry) {
        int level = levels.indexOf(entry.text());
        if (level < 0) {
            throw InputException.at(
                    entry.location(),
                    "The value '" + entry.text() + "' of '" + name + "' is not one of its stated levels.",
                    Names.suggest(entry.text(), levels) + " Write NA if it is unknown.");
        }
        return level;
    }

    @Override
    void model(Context context, boolean latent) {
        warnOfSlips(context);
        if (!latent) {
            return;
        }
        boolean marked = context.population().isConditional();
        boolean open = !marked && !context.population().separatesSessions();
        String among =
                marked ? "marked animals" : open ? "animals at entry (not of those alive)" : "animals, seen or not,";
        if (open) {
            context.describe(name
                    + ".proportion is the ratio at entry, among the first session's animals and the recruits alike. N."
                    + name + " gives those alive.");
        }
        int last = levels.size() - 1;
        for (int k = 1; k <= last; k++) {
            String meaning = k == last
                    ? "proportion of " + among + " whose " + name + " is " + levels.get(k)
                    : "proportion whose " + name + " is " + levels.get(k) + ", of those in no later level";
            String label = label(k == last ? "proportion" : "split", k);
            splits.add(context.parameter(new Rate(label, meaning, Link.LOGIT, 1.0 / (k + 1), "beta(1, " + k + ")")));
        }
        for (int k = 0; k <= last; k++) {
            int level = k;
            if (k < last) {
                String meaning = "proportion of " + among + " whose " + name + " is " + levels.get(k);
                context.quantity(label("proportion", k), meaning, false, () -> proportion(level));
            }
            if (!marked) {
                reportAbundance(context, level);
            }
        }
    }

    private String label(String what, int level) {
        return name + "." + what + "[" + levels.get(level) + "]";
    }

    private void reportAbundance(Context context, int level) {
        Sessions sessions = context.sessions();
        for (int session = 0; session < sessions.count(); session++) {
            int t = session;
            context.quantity(
                    "N." + name + "[" + levels.get(level) + (sessions.count() > 1 ? ":" + sessions.label(t) : "") + "]",
                    "animals alive whose " + name + " is " + levels.get(level),
                    true,
                    () -> count(context.lives(), level, t));
        }
    }

    private int count(Lives lives, int level, int t) {
        int count = 0;
        for (int slot = 0; slot < lives.size(); slot++) {
            Life life = lives.get(slot);
            if (life.isAlive(t) && life.trait(index) == level) {
                count++;
            }
        }
        return count;
    }

    private void warnOfSlips(Context context) {
        for (String level : levels) {
            if (UNKNOWN.contains(level.toLowerCase(Locale.ROOT))) {
                context.warn(
                        "'" + name + "' has a level '" + level + "'.",
                        "It is fitted as a kind of animal of its own.",
                        "If it means unknown, write NA instead, and the value will be estimated.");
            }
        }
    }

    private double proportion(int level) {
        double share = level == 0 ? 1 : splits.get(level - 1).value();
        for (int k = level; k < splits.size(); k++) {
            share *= 1 - splits.get(k).value();
        }
        return share;
    }

    @Override
    public List<Input> inputs() {
        return List.copyOf(splits);
    }

    @Override
    public double logDensity(Life life, int t) {
        return splits.isEmpty() ? 0 : Math.log(proportion((int) life.trait(index)));
    }

    @Override
    public double draw(Life life, RandomGenerator random) {
        int level = splits.size();
        while (level > 0 && random.nextDouble() >= splits.get(level - 1).value()) {
            level--;
        }
        return level;
    }

    @Override
    public int outcomes() {
        return levels.size();
    }

    @Override
    public int outcome(Life life, int t) {
        return (int) life.trait(index);
    }

    @Override
    public Optional<Nodes> quadrature(int order) {
        return Optional.of(new FunctionNodes(levels.size(), k -> k, k -> splits.isEmpty() ? 1 : proportion(k)));
    }
}
