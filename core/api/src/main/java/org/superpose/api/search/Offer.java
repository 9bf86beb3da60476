package org.superpose.api.search;

/** What a problem may offer beside its objective. Later versions may add more. */
public enum Offer {
    /** A {@link Walk} prices flipped bits without a full evaluation. */
    FLIP_PRICES,
    /** A {@link Walk} prices a changed order without a full evaluation. */
    REORDER_PRICES,
    /** {@link Run#insertBest} prices all places at once, in partial orders too. */
    INSERTION_PRICES,
    /** An evaluation may change the point. */
    REPAIR,
    /** {@link Run#construct} builds a start. */
    CONSTRUCTION,
    /** {@link Run#improve} improves a solution. */
    IMPROVEMENT,
    /** The same point may give another value each time. */
    NOISE
}
