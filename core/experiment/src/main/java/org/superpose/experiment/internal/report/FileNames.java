package org.superpose.experiment.internal.report;

import com.google.common.base.CharMatcher;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Turns labels into file names that are harmless, and distinct also where a disk ignores case. */
final class FileNames {
    private static final int LONGEST = 60;

    private final Set<String> taken = new HashSet<>();

    static String of(String label) {
        String name = CharMatcher.anyOf("-.").trimFrom(label.replaceAll("[^A-Za-z0-9.+]+", "-"));
        return name.isEmpty() ? "unnamed" : name.substring(0, Math.min(name.length(), LONGEST));
    }

    String next(String label) {
        String name = of(label);
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = of(label) + "-" + copy;
        }
        return name;
    }
}
