package org.superpose.experiment.internal.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.superpose.api.text.Row;
import org.superpose.api.text.TextFile;
import org.superpose.api.text.YamlNode;
import org.superpose.experiment.internal.plan.Plan;
import org.superpose.experiment.internal.plan.PlanReader;
import org.superpose.experiment.internal.plan.PlannedAlgorithm;

/** Reads a paper's plans, and deals the rows of its tables to them. */
final class PaperReader {
    private static final int FORMAT = 1;
    private static final Pattern FOLDER_NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,59}");

    /** The CEC suites count a smaller error as none. */
    private static final double DEFAULT_TOLERANCE = 1e-8;

    private final PrintedTables printed;
    private final Set<Row> dealt = new HashSet<>();
    private final Set<String> names = new HashSet<>();

    private PaperReader(TextFile tables) {
        printed = new PrintedTables(tables);
    }

    static Paper read(String id, TextFile plans, TextFile tables) {
        YamlNode root =
                YamlNode.parse(plans).requireFormat(FORMAT).allowOnly("format", "source", "readings", "quick", "parts");
        return new Paper(
                id,
                root.get("source").text(),
                root.find("readings").map(PaperReader::texts).orElse(List.of()),
                root.find("quick").map(PaperReader::selection).orElse(Selection.ALL),
                new PaperReader(tables).parts(root.get("parts")));
    }

    private List<Part> parts(YamlNode entries) {
        List<Part> parts = entries.items().stream().map(this::part).toList();
        for (Row row : printed.rows()) {
            if (!dealt.contains(row)) {
                throw row.error("no part has this row's table and algorithm.");
            }
        }
        return parts;
    }

    private Part part(YamlNode entry) {
        entry.allowOnly(
                "name", "tables", "algorithms", "evaluations", "runs", "figures", "above", "compare", "tolerance");
        String name = entry.get("name").text();
        if (!FOLDER_NAME.matcher(name).matches() || !names.add(name)) {
            throw entry.get("name").error("each part needs a name of its own, of small letters, digits and hyphens.");
        }
        List<PlannedAlgorithm> algorithms = entry.get("algorithms").items().stream()
                .map(PlanReader::algorithm)
                .toList();
        Rule rule = new Rule(
                choice(entry, "compare", Rule.Statistic.values()),
                entry.find("tolerance").map(YamlNode::number).orElse(DEFAULT_TOLERANCE));
        Measure measure = new Measure(
                choice(entry, "figures", Measure.Kind.values()),
                entry.find("above").map(YamlNode::text));
        return new Part(name, algorithms, measure, rule, rows(entry, algorithms, rule));
    }

    private List<PrintedRow> rows(YamlNode entry, List<PlannedAlgorithm> algorithms, Rule rule) {
        List<String> tables = texts(entry.get("tables"));
        List<String> labels = algorithms.stream().map(PlannedAlgorithm::label).toList();
        List<PrintedRow> rows = new ArrayList<>();
        for (Row line : printed.rows()) {
            if (tables.contains(printed.text(line, "table")) && labels.contains(printed.text(line, "algorithm"))) {
                PrintedRow row = printed.read(line, entry);
                if (!rule.claim(row).exists()) {
                    throw line.error("this row lacks the figure that its part compares.");
                }
                dealt.add(line);
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            throw entry.error("no row has one of this part's tables and one of its algorithms.");
        }
        return rows;
    }

    private static Selection selection(YamlNode node) {
        node.allowOnly("runs", "tables", "max-evaluations", "max-dimension");
        return new Selection(
                node.find("runs").map(runs -> runs.wholeNumber(1, Plan.MOST_RUNS)),
                node.find("tables").map(PaperReader::texts),
                node.find("max-evaluations").map(YamlNode::wholeNumber),
                node.find("max-dimension").map(YamlNode::wholeNumber));
    }

    private static List<String> texts(YamlNode list) {
        return list.items().stream().map(YamlNode::text).toList();
    }

    /** Reads a constant by its name in small letters. The first is the default. */
    private static <E extends Enum<E>> E choice(YamlNode map, String key, E[] constants) {
        List<String> words = Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        return constants[words.indexOf(map.choice(key, words.toArray(String[]::new)))];
    }
}
