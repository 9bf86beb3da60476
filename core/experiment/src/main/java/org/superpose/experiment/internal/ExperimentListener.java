package org.superpose.experiment.internal;

/** Hears how an experiment is going. Its methods are called one at a time, from any thread. */
public interface ExperimentListener {
    /** Hears nothing. */
    ExperimentListener SILENT = new ExperimentListener() {};

    /** Tells how a problem's file was read. */
    default void note(String message) {}

    /** Tells of a damaged record, a changed setting or plugin, or a failed run. */
    default void warning(String message) {}

    /** Tells, before the first run, how many of the plan's runs are stored already and how many are to be done. */
    default void started(long stored, int missing) {}

    /** Tells how many of the missing runs are stored by now. */
    default void progress(int done, int missing) {}
}
