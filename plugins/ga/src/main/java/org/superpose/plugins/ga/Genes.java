package org.superpose.plugins.ga;

import org.superpose.api.space.Point;

/** What the algorithm needs to know of a space. */
interface Genes {
    /** Makes a point that differs much from a seed, yet keeps some of its structure. */
    void scatter(Point seed, Point into);

    void cross(Point mother, Point father, Point child);

    /** Makes one small random change. */
    void mutate(Point point);

    /** Writes coordinates whose absolute differences add up to the distance between two points. */
    void locate(Point point, int[] coordinates);
}
