package org.superpose.problems.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.superpose.api.InputException;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;
import org.superpose.api.text.YamlNode;
import org.superpose.problems.formula.Formula.Apply;
import org.superpose.problems.formula.Formula.Literal;
import org.superpose.problems.formula.Formula.Name;
import org.superpose.problems.formula.Formula.Step;

/** What the names of a file stand for. It turns formulas into values of one graph. */
final class Scope {
    private static final int MOST_OPERATIONS = 200_000;
    private static final int LONGEST_CIRCLE_SHOWN = 20;

    /** A file's own names hide these: {@code e} is as often an eccentricity. */
    private static final Map<String, Double> CONSTANTS =
            new TreeMap<>(Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E));

    private final Graph graph = new Graph();
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Map<String, Formula> definitions = new LinkedHashMap<>();

    Graph graph() {
        return graph;
    }

    Map<String, Formula> definitions() {
        return definitions;
    }

    /** Takes in the {@code variables} section, which was read as this space. */
    void declare(YamlNode section, RealSpace space) {
        for (Variable variable : space.variables()) {
            checkName(section, variable.name());
            if (!variable.words().isEmpty()) {
                throw section.keyError(
                        variable.name(),
                        "a formula computes with numbers, so the values of '" + variable.name() + "' must be numbers.");
            }
            values.put(variable.name(), new Value.Input(values.size()));
        }
    }

    /** Takes in the {@code let} section, whose entries may come in any order. */
    void define(YamlNode section) {
        section.entries().forEach((name, formula) -> {
            checkName(section, name);
            if (values.containsKey(name)) {
                throw section.keyError(name, "'" + name + "' is already a variable.");
            }
            definitions.put(name, Parser.formula(formula));
        });
        definitions.forEach(this::resolve);
    }

    private static void checkName(YamlNode section, String name) {
        if (!Lexer.isName(name)) {
            throw section.keyError(
                    name,
                    "a formula cannot use this name. Use letters, digits and '_', start with a letter, and avoid"
                            + " 'and', 'or' and 'not'.");
        }
    }

    /** A definition that waits for those which it uses. */
    private record Pending(String name, Formula formula, Iterator<Name> uses) {
        Pending(String name, Formula formula) {
            this(name, formula, formula.names().iterator());
        }
    }

    /** Searches depth first, with a stack of its own, since a chain of definitions may be thousands long. */
    private void resolve(String name, Formula formula) {
        Deque<Pending> path = new ArrayDeque<>(List.of(new Pending(name, formula)));
        Set<String> entered = new HashSet<>(Set.of(name));
        while (!values.containsKey(name)) {
            Pending last = path.getLast();
            if (!last.uses().hasNext()) {
                values.put(last.name(), valueOf(path.removeLast().formula()));
                continue;
            }
            Name used = last.uses().next();
            Formula definition = definitions.get(used.name());
            if (definition != null && !values.containsKey(used.name())) {
                if (!entered.add(used.name())) {
                    throw circle(path, used);
                }
                path.addLast(new Pending(used.name(), definition));
            }
        }
    }

    private static InputException circle(Deque<Pending> path, Name used) {
        List<String> names = path.stream()
                .map(Pending::name)
                .dropWhile(name -> !name.equals(used.name()))
                .toList();
        String shown = names.stream().limit(LONGEST_CIRCLE_SHOWN).collect(Collectors.joining(" -> "))
                + (names.size() > LONGEST_CIRCLE_SHOWN ? " -> ... -> " : " -> ")
                + used.name();
        return path.getLast().formula().source().errorAt(used.offset(), "the 'let' is circular: " + shown + ".");
    }

    Value valueOf(Formula formula) {
        List<Value> stack = new ArrayList<>();
        for (Step step : formula.steps()) {
            if (step instanceof Literal literal) {
                stack.add(new Value.Constant(literal.number()));
            } else if (step instanceof Name name) {
                stack.add(lookUp(name, formula.source()));
            } else if (step instanceof Apply apply) {
                List<Value> operands =
                        stack.subList(stack.size() - apply.operation().arity(), stack.size());
                Value result = graph.apply(apply.operation(), List.copyOf(operands));
                operands.clear();
                stack.add(result);
            }
            if (graph.size() > MOST_OPERATIONS) {
                throw formula.source().error("the formulas pass the limit of " + MOST_OPERATIONS + " operations.");
            }
        }
        return stack.get(0);
    }

    private Value lookUp(Name name, YamlNode source) {
        Value value = values.get(name.name());
        if (value != null) {
            return value;
        }
        Double constant = CONSTANTS.get(name.name());
        if (constant != null) {
            return new Value.Constant(constant);
        }
        if (Functions.find(name.name()).isPresent()) {
            throw source.errorAt(name.offset(), "'%1$s' is a function: write %1$s(...).".formatted(name.name()));
        }
        Set<String> known = new LinkedHashSet<>(values.keySet());
        known.addAll(definitions.keySet());
        known.addAll(List.of("pi", "e"));
        throw source.errorAt(
                name.offset(),
                InputException.unknown("name", name.name(), known).getMessage());
    }
}
