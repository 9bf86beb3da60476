package org.superpose.experiment.internal.reproduce;

import java.util.List;

/**
 * A paper's printed results, with the plans that should give them.
 *
 * @param source its authors, year and title
 * @param readings what a reader should know before trusting a verdict
 * @param quick what a quick look runs
 */
public record Paper(String id, String source, List<String> readings, Selection quick, List<Part> parts) {
    /** Returns the names of its tables, in order. */
    List<String> tables() {
        return parts.stream()
                .flatMap(part -> part.rows().stream())
                .map(PrintedRow::table)
                .distinct()
                .toList();
    }
}
