package org.superpose.api.text;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.superpose.api.InputException;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;

/**
 * Reads the {@code variables} section of a problem file.
 *
 * <pre>{@code
 * r: {min: 1, max: 10, unit: cm}
 * ribs: {min: 0, max: 8, type: integer}
 * wall: {min: 0.0625, max: 1, step: 0.0625}
 * rate: {min: 1e-6, max: 1, scale: log}
 * density: {values: [2.7, 4.5, 7.8]}
 * metal: {values: [steel, titanium]}
 * }</pre>
 */
public final class YamlVariables {
    private static final int MOST_VARIABLES = 100_000;

    private final String name;
    private final YamlNode node;
    private final ToDoubleFunction<YamlNode> numbers;

    private YamlVariables(String name, YamlNode node, ToDoubleFunction<YamlNode> numbers) {
        this.name = name;
        this.node = node;
        this.numbers = numbers;
    }

    /**
     * Returns the variables in the file's order.
     *
     * @param numbers reads a bound or a step: {@link YamlNode#number}, or a reader that also knows {@code 2*pi}
     * @throws InputException with the file, the line and the cause
     */
    public static RealSpace read(YamlNode section, ToDoubleFunction<YamlNode> numbers) {
        Map<String, YamlNode> entries = section.entries();
        if (entries.isEmpty()) {
            throw section.error("declare at least one variable, such as 'x: {min: 0, max: 1}'.");
        }
        if (entries.size() > MOST_VARIABLES) {
            throw section.error("more than the limit of " + MOST_VARIABLES + " variables.");
        }
        return RealSpace.of(entries.entrySet().stream()
                .map(entry -> new YamlVariables(entry.getKey(), entry.getValue(), numbers).variable())
                .toList());
    }

    private Variable variable() {
        if (!node.isMap()) {
            throw node.error("write the variable '" + name + "' as {min: 0, max: 1} or as {values: [1, 2, 5]}.");
        }
        node.allowOnly("min", "max", "type", "step", "scale", "values", "unit");
        Variable variable = node.find("values").map(this::listed).orElseGet(this::ranged);
        return node.find("unit").map(unit -> variable.withUnit(unit.text())).orElse(variable);
    }

    private Variable listed(YamlNode values) {
        refuseBeside("'values'", "min", "max", "type", "step", "scale");
        List<YamlNode> items = values.items();
        if (items.stream().allMatch(YamlNode::isNumber)) {
            double[] listed = items.stream().mapToDouble(YamlNode::number).toArray();
            return located(() -> Variable.listed(name, listed));
        }
        List<String> words = items.stream().map(YamlNode::text).toList();
        return located(() -> Variable.words(name, words));
    }

    private Variable ranged() {
        double min = numbers.applyAsDouble(node.get("min"));
        double max = numbers.applyAsDouble(node.get("max"));
        boolean integer = node.choice("type", "continuous", "integer").equals("integer");
        if (node.choice("scale", "linear", "log").equals("log")) {
            refuseBeside("'scale: log'", "step");
            if (integer) {
                throw node.keyError("scale", "an integer cannot be log-scaled. List its values: [1, 2, 4, 8].");
            }
            return located(() -> Variable.logScaled(name, min, max));
        }
        if (!integer && node.find("step").isEmpty()) {
            return located(() -> Variable.continuous(name, min, max));
        }
        double step = node.find("step").map(numbers::applyAsDouble).orElse(1.0);
        if (integer && DoubleStream.of(min, max, step).anyMatch(value -> value != Math.rint(value))) {
            throw node.error("the variable '" + name + "' is an integer, so its bounds and step must be whole.");
        }
        return located(() -> Variable.stepped(name, min, max, step));
    }

    private void refuseBeside(String given, String... keys) {
        for (String key : keys) {
            if (node.find(key).isPresent()) {
                throw node.keyError(
                        key, "the variable '" + name + "' has " + given + ", so it takes no '" + key + "'.");
            }
        }
    }

    /** Adds the file and line to a variable's own complaint. */
    private Variable located(Supplier<Variable> declaration) {
        try {
            return declaration.get();
        } catch (InputException e) {
            throw node.error(e.getMessage());
        }
    }
}
