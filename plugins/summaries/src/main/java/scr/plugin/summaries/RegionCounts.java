package scr.plugin.summaries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Trait;
import scr.api.result.FittedModel;

/**
 * The living animals of each region, session and group, in every stored state. The first group is everyone, and the
 * others are the levels of traits.
 */
final class RegionCounts {
    private final List<Zone> zones;
    private final List<Group> groups = new ArrayList<>(List.of(new Group("", "", -1, 0)));
    private final int sessions;
    /** By state; the last zone is the whole population. */
    private final List<double[]> states = new ArrayList<>();

    /** The animals that have one level of a trait; with the index -1, all of them. */
    record Group(String trait, String level, int index, int value) {}

    /** Counts each animal in the regions that hold its centre, or shares it among them by its use of space. */
    RegionCounts(FittedModel fit, List<Zone> zones, boolean byUse) {
        this.zones = zones;
        sessions = fit.sessions().count();
        for (int index = 0; index < fit.traits().size(); index++) {
            Trait trait = fit.traits().get(index);
            for (int value = 0; value < trait.traitLevels().size(); value++) {
                groups.add(new Group(trait.traitName(), trait.traitLevels().get(value), index, value));
            }
        }
        SpaceUse use = byUse && !zones.isEmpty() ? new SpaceUse(fit, zones) : null;
        fit.visitStates(zones.isEmpty() ? 0 : Integer.MAX_VALUE, () -> states.add(count(fit.lives(), use)));
    }

    private double[] count(Lives lives, @Nullable SpaceUse use) {
        double[] counts = new double[index(zones.size() + 1, 0, 0)];
        double[] shares = new double[zones.size()];
        for (int slot = 0; slot < lives.size(); slot++) {
            Life life = lives.get(slot);
            for (int t = life.entry(); t <= life.last(); t++) {
                double x = life.x(t);
                double y = life.y(t);
                if (use == null) {
                    Arrays.setAll(shares, zone -> zones.get(zone).holds().contains(x, y) ? 1 : 0);
                } else {
                    use.share(life, t, shares);
                }
                add(life, t, shares, counts);
            }
        }
        return counts;
    }

    private void add(Life life, int t, double[] shares, double[] counts) {
        for (int g = 0; g < groups.size(); g++) {
            Group group = groups.get(g);
            if (group.index() < 0 || life.trait(group.index()) == group.value()) {
                for (int zone = 0; zone <= shares.length; zone++) {
                    counts[index(zone, g, t)] += zone < shares.length ? shares[zone] : 1;
                }
            }
        }
    }

    private int index(int zone, int group, int t) {
        return (zone * groups.size() + group) * sessions + t;
    }

    List<Zone> zones() {
        return zones;
    }

    List<Group> groups() {
        return groups;
    }

    /** Returns a region's abundance in each stored state. */
    double[] draws(int zone, int group, int t) {
        return states.stream()
                .mapToDouble(counts -> counts[index(zone, group, t)])
                .toArray();
    }

    /** Returns a region's share of the group's whole abundance in each stored state; 0 where there is nobody. */
    double[] shares(int zone, int group, int t) {
        return states.stream()
                .mapToDouble(counts ->
                        counts[index(zone, group, t)] / Math.max(1, counts[index(zones.size(), group, t)]))
                .toArray();
    }

    /**
     * Returns the probability that a region has fewer animals in session {@code t} than in an earlier one; NaN if there
     * is none.
     */
    double decline(int zone, int group, int earlier, int t) {
        return earlier < 0 || earlier >= t
                ? Double.NaN
                : states.stream()
                        .mapToInt(counts -> counts[index(zone, group, t)] < counts[index(zone, group, earlier)] ? 1 : 0)
                        .average()
                        .orElse(Double.NaN);
    }
}
