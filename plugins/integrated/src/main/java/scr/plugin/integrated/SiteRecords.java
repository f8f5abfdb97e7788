package scr.plugin.integrated;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import scr.api.model.Visit;

/**
 * One session's records, gathered by site. Visits that found nothing need only their total effort. The others form
 * groups that share a site, an effort and a value, in the order of the sites.
 */
final class SiteRecords {
    /** By site: the effort of the visits that found nothing. */
    final double[] emptyEffort;

    /** By site, with one entry more: the site's first group. */
    final int[] firstGroup;

    final int[] site;
    final double[] effort;
    final int[] value;

    /** By group: the number of visits. */
    final double[] weight;

    private record Group(int site, double effort, int value) {}

    SiteRecords(Records records, Encounters encounters, int t) {
        List<Visit> visits = records.visits().in(t);
        int sites = visits.isEmpty() ? 0 : encounters.sites(t);
        emptyEffort = new double[sites];
        Map<Group, Integer> groups = new TreeMap<>(Comparator.comparingInt(Group::site)
                .thenComparingDouble(Group::effort)
                .thenComparingInt(Group::value));
        for (Visit visit : visits) {
            int recorded = records.value(visit);
            if (recorded == 0) {
                emptyEffort[encounters.site(visit)] += visit.effort();
            } else if (recorded > 0) {
                groups.merge(new Group(encounters.site(visit), visit.effort(), recorded), 1, Integer::sum);
            }
        }
        site = groups.keySet().stream().mapToInt(Group::site).toArray();
        effort = groups.keySet().stream().mapToDouble(Group::effort).toArray();
        value = groups.keySet().stream().mapToInt(Group::value).toArray();
        weight = groups.values().stream().mapToDouble(Integer::doubleValue).toArray();
        firstGroup = new int[sites + 1];
        for (int s : site) {
            firstGroup[s + 1]++;
        }
        Arrays.parallelPrefix(firstGroup, Integer::sum);
    }

    int sites() {
        return emptyEffort.length;
    }

    int groups() {
        return site.length;
    }
}
