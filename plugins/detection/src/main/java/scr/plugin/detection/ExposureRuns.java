package scr.plugin.detection;

import scr.api.model.Detection;

/** The hazards of one animal, at runs of consecutive sites. */
final class ExposureRuns implements Detection.Exposure {
    private static final int BLOCK = Arithmetic.BLOCK;

    private final int[] sites;
    private final int[] lengths;
    private final double[] hazards;
    private int runs;
    private int filled;

    ExposureRuns(int mostSites) {
        sites = new int[mostSites / BLOCK];
        lengths = new int[mostSites / BLOCK];
        hazards = new double[mostSites];
    }

    void clear() {
        runs = 0;
        filled = 0;
    }

    void add(int firstSite, int[] blocks, int count, double[] values) {
        System.arraycopy(values, 0, hazards, filled, count * BLOCK);
        filled += count * BLOCK;
        int next = runs == 0 ? -1 : sites[runs - 1] + lengths[runs - 1];
        for (int b = 0; b < count; b++) {
            int site = firstSite + blocks[b];
            if (site == next) {
                lengths[runs - 1] += BLOCK;
            } else {
                sites[runs] = site;
                lengths[runs++] = BLOCK;
            }
            next = site + BLOCK;
        }
    }

    @Override
    public int runs() {
        return runs;
    }

    @Override
    public int site(int run) {
        return sites[run];
    }

    @Override
    public int length(int run) {
        return lengths[run];
    }

    @Override
    public double[] hazards() {
        return hazards;
    }
}
