package org.superpose.problems.rcpsp;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.superpose.api.InputException;
import org.superpose.api.text.Row;

/** Finds the tasks that a cell of predecessors lists. A name may itself hold blanks or commas, so the longest one wins. */
final class TaskNames {
    private static final Pattern WORD = Pattern.compile("[^ ,;|]++");
    private static final Pattern SEPARATOR = Pattern.compile("[,;|]");
    private static final Pattern NONE = Pattern.compile("(?i)[-\u2013\u2014]*+|none|n/a|0");
    private static final int AMBIGUOUS = -1;

    private final List<String> names;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> lowerCase = new HashMap<>();
    private int mostWords;

    /** Takes the tasks' names, and their ids or an empty list. A name hides an id that is spelt alike. */
    TaskNames(List<String> names, List<String> ids) {
        this.names = names;
        for (List<String> keys : List.of(ids, names)) {
            for (int task = 0; task < keys.size(); task++) {
                String key = keys.get(task);
                exact.put(key, task);
                lowerCase.merge(key.toLowerCase(Locale.ROOT), task, (a, b) -> a.equals(b) ? a : AMBIGUOUS);
                mostWords = Math.max(mostWords, words(key).size());
            }
        }
    }

    Set<Integer> listedIn(Row row, int column) {
        String cell = row.cell(column);
        if (find(cell) >= 0) {
            return Set.of(find(cell));
        }
        List<MatchResult> words = NONE.matcher(cell).matches() ? List.of() : words(cell);
        Set<Integer> tasks = new LinkedHashSet<>();
        for (int first = 0; first < words.size(); ) {
            int from = words.get(first).start();
            int last = Math.min(words.size(), first + mostWords) - 1;
            while (last >= first && find(cell.substring(from, words.get(last).end())) < 0) {
                last--;
            }
            if (last < first) {
                throw row.error(InputException.unknown("predecessor", entryAround(cell, from), names)
                        .getMessage());
            }
            tasks.add(find(cell.substring(from, words.get(last).end())));
            first = last + 1;
        }
        return tasks;
    }

    private int find(String name) {
        Integer task = exact.get(name);
        return task != null ? task : lowerCase.getOrDefault(name.toLowerCase(Locale.ROOT), AMBIGUOUS);
    }

    private static List<MatchResult> words(String text) {
        return WORD.matcher(text).results().toList();
    }

    private static String entryAround(String cell, int position) {
        String[] before = SEPARATOR.split(cell.substring(0, position), -1);
        String entry = (before[before.length - 1] + SEPARATOR.split(cell.substring(position), 2)[0]).strip();
        return entry.length() > 100 ? entry.substring(0, 100) + "..." : entry;
    }
}
