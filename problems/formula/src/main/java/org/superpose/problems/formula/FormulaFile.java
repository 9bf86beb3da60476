package org.superpose.problems.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.superpose.api.Constraint;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.space.RealSpace;
import org.superpose.api.text.YamlNode;
import org.superpose.api.text.YamlVariables;

/** Reads the sections of a formula file into a problem. */
final class FormulaFile {
    private static final int NEWEST_FORMAT = 1;

    private final Scope scope;
    private final double tolerance;
    private final List<Constraint> constraints = new ArrayList<>();

    /** The objective, then each constraint's g or h. */
    private final List<Value> outputs = new ArrayList<>();

    private FormulaFile(Scope scope, double tolerance) {
        this.scope = scope;
        this.tolerance = tolerance;
    }

    /** A tolerance that is given replaces the file's. */
    static Problem read(YamlNode file, Optional<Double> tolerance) {
        file.requireFormat(NEWEST_FORMAT)
                .allowOnly("format", "variables", "let", "minimize", "maximize", "subject_to", "tolerance");
        Sense sense = sense(file);
        YamlNode objective = file.get(sense.id());
        RealSpace space = YamlVariables.read(file.get("variables"), FormulaFile::constant);
        Scope scope = new Scope();
        scope.declare(file.get("variables"), space);
        file.find("let").ifPresent(scope::define);
        double stated = file.find("tolerance").map(FormulaFile::tolerance).orElse(FormulaFamily.DEFAULT_TOLERANCE);

        FormulaFile reader = new FormulaFile(scope, tolerance.orElse(stated));
        reader.outputs.add(scope.valueOf(Parser.formula(objective)));
        file.find("subject_to").ifPresent(reader::addSection);
        String objectiveName = scope.definitions().containsKey(objective.text()) ? objective.text() : "objective";
        return new FormulaProblem(
                space,
                sense,
                objectiveName,
                List.copyOf(reader.constraints),
                scope.graph().compile(reader.outputs));
    }

    private static Sense sense(YamlNode file) {
        boolean minimize = file.find("minimize").isPresent();
        boolean maximize = file.find("maximize").isPresent();
        if (minimize && maximize) {
            throw file.keyError("maximize", "give 'minimize' or 'maximize', not both.");
        }
        if (!minimize && !maximize) {
            throw file.error("the file needs an objective: 'minimize: FORMULA' or 'maximize: FORMULA'.");
        }
        return minimize ? Sense.MINIMIZE : Sense.MAXIMIZE;
    }

    /** Reads a formula without variables, such as {@code pi/2}. */
    private static double constant(YamlNode node) {
        if (node.isNumber()) {
            return node.number();
        }
        if (new Scope().valueOf(Parser.formula(node)) instanceof Value.Constant constant
                && Double.isFinite(constant.number())) {
            return constant.number();
        }
        throw node.error("this must be a finite number.");
    }

    private static double tolerance(YamlNode node) {
        if (node.number() < 0) {
            throw node.error("'tolerance' must be at least 0.");
        }
        return node.number();
    }

    private void addSection(YamlNode section) {
        for (YamlNode item : section.isMap() ? List.of(section) : section.items()) {
            if (item.isMap()) {
                item.entries().forEach(this::add);
            } else {
                add("", item);
            }
        }
    }

    /** Adds a constraint for each comparison of a line. Without a label, its own text names it. */
    private void add(String label, YamlNode line) {
        List<Relation> relations = Parser.relations(line);
        for (Relation relation : relations) {
            String name = relation.text();
            if (!label.isEmpty()) {
                name = relations.size() == 1 ? label : label + ": " + name;
            }
            constraints.add(relation.equality() ? Constraint.equality(name, tolerance) : Constraint.inequality(name));
            outputs.add(scope.valueOf(relation.difference()));
        }
    }
}
