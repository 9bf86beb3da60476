package org.superpose.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user most likely meant. */
final class Spelling {
    private static final int LONGEST_COMPARED = 100;

    private Spelling() {}

    static Optional<String> nearest(String typed, Collection<String> known) {
        String wanted = comparable(typed);
        return known.stream().min(Comparator.comparingDouble(name -> unlikeness(wanted, comparable(name))));
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    private static double unlikeness(String typed, String name) {
        double edits = editDistance(typed, name);
        // An abbreviation is many edits away from its word, and still the likeliest meaning.
        return typed.length() >= 3 && name.startsWith(typed) ? Math.min(edits, 1.5) : edits;
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int editDistance(String a, String b) {
        int[][] distance = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    distance[i][j] = i + j;
                    continue;
                }
                int replace = distance[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                distance[i][j] = Math.min(replace, Math.min(distance[i - 1][j], distance[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    distance[i][j] = Math.min(distance[i][j], distance[i - 2][j - 2] + 1);
                }
            }
        }
        return distance[a.length()][b.length()];
    }
}
