package org.superpose.api.search;

/** A problem's own way to build a good start. It works through the run, so that whatever it prices is counted. */
@FunctionalInterface
public interface Construction {
    /** Overwrites the solution and leaves it evaluated. Like an algorithm, it evaluates a complete solution first. */
    void build(Solution into, Run run);
}
