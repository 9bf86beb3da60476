package org.superpose.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.superpose.Plugin;
import org.superpose.Superpose;
import org.superpose.api.Component;
import org.superpose.api.InputException;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.testkit.internal.Check;
import org.superpose.testkit.internal.Checks;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the testkit's contracts on every extension of a jar. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(name = "check", description = "Run the contracts on a plugin, and say what it breaks. This runs its code.")
final class PluginCheckCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "JAR", description = "The plugin.")
    Path jar;

    @Option(
            names = "--problem",
            paramLabel = "PROBLEM",
            description = "A name or file to try its problem family on (default: the first few that it names).")
    List<String> problems = new ArrayList<>();

    private boolean hung;

    @Override
    public Integer call() throws InterruptedException {
        Superpose superpose =
                Checks.equip(builder()).pluginFolder(PluginJars.require(jar)).build();
        try {
            return run(superpose);
        } finally {
            // Closing waits for the runs, and one that hangs would never end.
            if (!hung) {
                superpose.close();
            }
        }
    }

    @Override
    int run(Superpose superpose) throws InterruptedException {
        Plugin plugin = PluginJars.in(superpose.catalog(), jar);
        if (plugin.skipped().isPresent()) {
            say("FAILED: " + jar + " does not load: " + plugin.skipped().orElseThrow() + ".");
            return Main.FAILED;
        }
        superpose.catalog().warnings().forEach(this::warn);
        List<String> ids =
                problems.stream().map(problem -> idOf(problem, plugin)).toList();
        ids.forEach(id -> open(superpose, id, Map.of()));
        if (plugin.extensions().isEmpty()) {
            say(plugin + " loads, and holds no extension to check.");
        }
        boolean sound = true;
        for (Component extension : plugin.extensions()) {
            sound &= !hung && check(extension, Checks.of(superpose, extension, ids));
        }
        return sound ? Main.DONE : Main.FAILED;
    }

    /** The family's id may be left out where the plugin holds only one. */
    private static String idOf(String problem, Plugin plugin) {
        List<String> prefixes = plugin.extensions().stream()
                .filter(ProblemFamily.class::isInstance)
                .map(family -> family.description().id() + ":")
                .toList();
        if (prefixes.stream().anyMatch(problem::startsWith)) {
            return problem;
        }
        if (prefixes.size() == 1) {
            return prefixes.get(0) + problem;
        }
        throw new InputException(
                prefixes.isEmpty()
                        ? "--problem is for a problem family, and " + plugin + " holds none."
                        : "begin '" + problem + "' with its family, one of " + String.join(" ", prefixes));
    }

    private boolean check(Component extension, List<Check> checks) throws InterruptedException {
        String subject =
                CatalogJson.kindOf(extension) + " " + extension.description().id();
        if (checks.isEmpty()) {
            say(subject + ": not checked, for "
                    + (extension instanceof ProblemFamily
                            ? "it names no problem. Give one with --problem."
                            : "its kind has no contract."));
            return true;
        }
        Map<String, List<String>> rulesByComplaint = breaches(checks);
        int broken = rulesByComplaint.values().stream().mapToInt(List::size).sum();
        say(
                broken == 0
                        ? subject + ": passed all " + checks.size() + " checks."
                        : subject + ": FAILED " + broken + " of " + checks.size() + " checks.");
        rulesByComplaint.forEach((complaint, rules) -> {
            say("  - " + complaint);
            say("    (check: " + rules.get(0) + (rules.size() > 1 ? "; and " + (rules.size() - 1) + " more" : "")
                    + ")");
        });
        return broken == 0;
    }

    /** One fault tends to break many rules in the same way, so they are grouped by complaint. */
    private Map<String, List<String>> breaches(List<Check> checks) throws InterruptedException {
        Map<String, List<String>> rulesByComplaint = new LinkedHashMap<>();
        for (Check check : checks) {
            try {
                check.run();
            } catch (AssertionError broken) {
                rulesByComplaint
                        .computeIfAbsent(String.valueOf(broken.getMessage()), complaint -> new ArrayList<>())
                        .add(check.name());
                if (verbose) {
                    broken.printStackTrace(err());
                }
                hung = broken.getCause() instanceof TimeoutException;
                if (hung) {
                    note("the remaining checks were left out, since one did not end.");
                    break;
                }
            }
        }
        return rulesByComplaint;
    }

    private void say(String line) {
        out().println(Columns.printable(line));
    }
}
