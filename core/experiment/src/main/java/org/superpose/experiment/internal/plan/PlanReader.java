package org.superpose.experiment.internal.plan;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.superpose.api.Numbers;
import org.superpose.api.text.Durations;
import org.superpose.api.text.YamlNode;

/** Reads a plan from YAML. */
public final class PlanReader {
    private static final int FORMAT = 1;
    private static final int DEFAULT_RUNS = 30;
    private static final int LONGEST_LABEL = 200;
    private static final Pattern PER_DIMENSION = Pattern.compile("\\*\\s*+[dD]$");

    private PlanReader() {}

    /** Reads a file. The files that it names are relative to its folder. */
    public static Plan read(Path file) {
        YamlNode root = YamlNode.read(file);
        String name = com.google.common.io.Files.getNameWithoutExtension(file.toString());
        return read(root, name, file.resolveSibling(""));
    }

    /** Reads a plan that has this name unless it states its own. */
    public static Plan read(YamlNode root, String name, Path folder) {
        root.requireFormat(FORMAT)
                .allowOnly(
                        "format",
                        "name",
                        "algorithms",
                        "problems",
                        "runs",
                        "seed",
                        "evaluations",
                        "time",
                        "target",
                        "tolerance");
        Budget budget = budget(root, Budget.DEFAULT);
        return new Plan(
                root.find("name").map(PlanReader::label).orElse(name),
                entries(root, "algorithms").map(PlanReader::algorithm).toList(),
                entries(root, "problems").map(entry -> problem(entry, budget)).toList(),
                root.find("runs")
                        .map(runs -> (int) runs.wholeNumber(1, Plan.MOST_RUNS))
                        .orElse(DEFAULT_RUNS),
                root.find("seed").stream()
                        .mapToLong(seed -> seed.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE - Plan.MOST_RUNS))
                        .findAny(),
                folder);
    }

    private static Stream<YamlNode> entries(YamlNode root, String key) {
        List<YamlNode> items = root.get(key).items();
        if (items.isEmpty()) {
            throw root.keyError(key, "'" + key + "' needs at least one entry.");
        }
        return items.stream();
    }

    /** Reads an entry of {@code algorithms}. */
    public static PlannedAlgorithm algorithm(YamlNode entry) {
        if (!entry.isMap()) {
            return new PlannedAlgorithm(entry.text(), entry.text(), Map.of(), Optional.empty(), entry::error);
        }
        String id = entry.allowOnly("id", "label", "parameters", "constraints")
                .get("id")
                .text();
        return new PlannedAlgorithm(
                id,
                entry.find("label").map(PlanReader::label).orElse(id),
                settings(entry, "parameters"),
                entry.find("constraints").map(YamlNode::text),
                entry::error);
    }

    private static PlannedProblem problem(YamlNode entry, Budget common) {
        if (!entry.isMap()) {
            return new PlannedProblem(entry.text(), Optional.empty(), Map.of(), common, entry::error);
        }
        entry.allowOnly("id", "label", "options", "evaluations", "time", "target", "tolerance");
        return new PlannedProblem(
                entry.get("id").text(),
                entry.find("label").map(PlanReader::label),
                settings(entry, "options"),
                budget(entry, common),
                entry::error);
    }

    private static String label(YamlNode node) {
        String label = node.text().strip();
        if (label.isEmpty() || label.length() > LONGEST_LABEL || label.chars().anyMatch(Character::isISOControl)) {
            throw node.error("a label or name is one line of 1 to " + LONGEST_LABEL + " characters.");
        }
        return label;
    }

    private static Map<String, String> settings(YamlNode entry, String key) {
        Map<String, String> settings = new LinkedHashMap<>();
        entry.find(key).ifPresent(map -> collect(map, "", settings));
        return settings;
    }

    /** Writes values as the command line has them: {@code sa: {rate: 1}} is {@code sa.rate}, and a list has commas. */
    private static void collect(YamlNode map, String prefix, Map<String, String> settings) {
        map.entries().forEach((name, value) -> {
            if (value.isMap()) {
                collect(value, prefix + name + ".", settings);
                return;
            }
            List<YamlNode> items = value.isList() ? value.items() : List.of(value);
            String text = items.stream().map(YamlNode::text).collect(Collectors.joining(","));
            if (settings.put(prefix + name, text) != null) {
                throw map.keyError(name, "'" + prefix + name + "' is set twice.");
            }
        });
    }

    private static Budget budget(YamlNode map, Budget inherited) {
        return new Budget(
                map.find("evaluations").map(PlanReader::evaluations).or(inherited::evaluations),
                map.find("time").map(PlanReader::time).or(inherited::nanoseconds),
                map.find("target")
                        .map(target -> OptionalDouble.of(target.number()))
                        .orElse(inherited.target()),
                map.find("tolerance").map(PlanReader::tolerance).orElse(inherited.tolerance()));
    }

    private static Budget.Amount evaluations(YamlNode node) {
        return amount(
                node,
                "'evaluations' must be a whole number above zero, such as 50000 or 10000*D",
                text -> Numbers.parse(text).stream()
                        .filter(count -> count >= 1 && count < 0x1p63 && count == Math.rint(count))
                        .mapToObj(count -> (long) count)
                        .findAny());
    }

    private static Budget.Amount time(YamlNode node) {
        return amount(
                node,
                "'time' must be a time above zero, such as 10s or 30ms*D",
                text -> Durations.parse(text).map(Duration::toNanos));
    }

    private static Budget.Amount amount(YamlNode node, String expected, Function<String, Optional<Long>> reader) {
        String text = node.text().strip();
        String count = PER_DIMENSION.matcher(text).replaceFirst("").strip();
        return reader.apply(count)
                .map(value -> new Budget.Amount(value, !count.equals(text)))
                .orElseThrow(
                        () -> node.error(expected + ", not '" + Ascii.truncate(text, LONGEST_LABEL, "...") + "'."));
    }

    private static OptionalDouble tolerance(YamlNode node) {
        if (node.number() < 0) {
            throw node.error("'tolerance' must be at least 0, not '" + node.text() + "'.");
        }
        return OptionalDouble.of(node.number());
    }
}
