package org.superpose.api.problem;

import java.util.List;

/**
 * An answer as rows and columns.
 *
 * @param columns the headers
 * @param rows a cell for each column: a {@link Number}, or a {@link String} that is always written as text
 */
public record Table(List<String> columns, List<List<Object>> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Object> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("the row " + row + " does not match the columns " + columns);
            }
        }
    }
}
