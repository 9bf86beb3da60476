package org.superpose.plugins.annealing;

import org.superpose.api.search.Solution;
import org.superpose.api.search.Walk;

/** The kinds of move of one space, numbered from 0. */
interface Neighbourhood {
    int kinds();

    /** Returns about how many neighbours a solution has, which is the measure of a budget. */
    double breadth();

    /** Returns how many moves of kind 0 come before any other kind is tried. */
    default int opening() {
        return 0;
    }

    Solution propose(Walk walk, int kind);

    /** Hears that the walk took the last proposal. */
    default void accepted(Solution current) {}
}
