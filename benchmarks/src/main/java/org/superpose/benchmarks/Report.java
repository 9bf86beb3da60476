package org.superpose.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.superpose.api.Numbers;

/** Prints Markdown tables as their figures come, and at the end a table of the targets. */
final class Report {
    private record Target(String what, String wanted, Object measured, boolean met) {}

    private final List<Target> targets = new ArrayList<>();

    Report() {
        System.out.printf(
                "Java %s on %s %s, %d cores.%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
    }

    static String text(Object cell) {
        if (cell instanceof Double number) {
            return number >= 1000 ? "%,.0f".formatted(number) : Numbers.rounded(number, 3);
        }
        return cell.toString();
    }

    void table(String title, String... columns) {
        System.out.printf("%n### %s%n%n", title);
        row((Object[]) columns);
        System.out.println("|---".repeat(columns.length) + "|");
    }

    void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(Report::text).collect(Collectors.joining(" | ", "| ", " |")));
    }

    void atLeast(String what, double least, Spread ratio) {
        target(what, "at least " + text(least), ratio, ratio.median() >= least);
    }

    void target(String what, String wanted, Object measured, boolean met) {
        targets.add(new Target(what, wanted, measured, met));
    }

    /** Returns whether every target was met. */
    boolean finish() {
        if (!targets.isEmpty()) {
            table("Targets", "what", "target", "measured", "met");
            targets.forEach(
                    target -> row(target.what(), target.wanted(), target.measured(), target.met() ? "yes" : "**no**"));
        }
        return targets.stream().allMatch(Target::met);
    }
}
