package org.superpose.experiment.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.run.Task;
import org.superpose.experiment.internal.store.Filing;
import org.superpose.experiment.internal.store.Manifest;
import org.superpose.experiment.internal.store.Store;

/** Finds the runs of a plan that a store lacks. */
final class MissingRuns {
    private static final int MOST_CHANGES_LISTED = 20;

    private final List<Task> tasks = new ArrayList<>();
    private final int[] missingByCell;
    private long stored;

    /** Orders the tasks seed by seed, so that an unfinished experiment is balanced and its pace is even. */
    MissingRuns(List<Filing> filings, Manifest manifest, Store store, boolean retryFailed) {
        missingByCell = new int[filings.size()];
        // Entries that differ in their labels alone share their runs.
        Set<String> keys = new HashSet<>();
        int[] cells = IntStream.range(0, filings.size())
                .filter(cell -> keys.add(filings.get(cell).key()))
                .toArray();
        for (int run = 0; run < manifest.runs(); run++) {
            long seed = manifest.seed() + run;
            for (int cell : cells) {
                if (store.find(filings.get(cell).key(), seed)
                        .filter(found -> !(retryFailed && found.failed()))
                        .isPresent()) {
                    stored++;
                } else {
                    tasks.add(new Task(cell, seed));
                    missingByCell[cell]++;
                }
            }
        }
    }

    List<Task> tasks() {
        return tasks;
    }

    long stored() {
        return stored;
    }

    /** Says why runs are missing that were stored under the same labels before. */
    List<String> changes(List<Filing> filings, Store store) {
        Map<String, Integer> runsByChange = new LinkedHashMap<>();
        for (int cell = 0; cell < missingByCell.length; cell++) {
            int missing = missingByCell[cell];
            if (missing > 0) {
                store.changes(filings.get(cell)).forEach(change -> runsByChange.merge(change, missing, Integer::sum));
            }
        }
        List<String> lines = new ArrayList<>();
        runsByChange.forEach((change, runs) ->
                lines.add(change + ": redoing " + Figures.count(runs, "run") + ". The old records are kept."));
        if (lines.size() > MOST_CHANGES_LISTED) {
            String more = "and " + Figures.count(lines.size() - MOST_CHANGES_LISTED, "further change") + ".";
            lines.subList(MOST_CHANGES_LISTED, lines.size()).clear();
            lines.add(more);
        }
        return lines;
    }
}
