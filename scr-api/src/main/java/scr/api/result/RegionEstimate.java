package scr.api.result;

import java.util.List;

/**
 * How many living animals have their centres in a region.
 *
 * @param name the region's name
 * @param area the area of the habitat within it, in squared units of the coordinates
 * @param outline its rings, as {@code x0, y0, x1, y1, ...}; none if it is a set of cells
 * @param abundance the posterior in each session
 * @since 0.1.0
 */
public record RegionEstimate(String name, double area, List<double[]> outline, List<Band> abundance) {}
