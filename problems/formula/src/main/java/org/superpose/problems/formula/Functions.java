package org.superpose.problems.formula;

import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The functions that a formula may name. */
final class Functions {
    private static final Set<String> OF_MANY = Set.of("min", "max", "hypot");
    private static final SortedMap<String, Operation> BY_NAME = new TreeMap<>();

    static {
        Stream.of("abs", "sqrt", "cbrt", "exp", "log", "log10", "pow", "hypot", "floor", "ceil", "min", "max")
                .forEach(name -> BY_NAME.put(name, Operation.strict(name)));
        Stream.of("sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh")
                .forEach(name -> BY_NAME.put(name, Operation.strict(name)));
        Stream.of("log2", "round", "mod").forEach(name -> BY_NAME.put(name, Operation.of(name)));
        BY_NAME.put("ln", Operation.strict("log"));
        BY_NAME.put("sign", Operation.strict("signum"));
        BY_NAME.put("radians", Operation.strict("toRadians"));
        BY_NAME.put("degrees", Operation.strict("toDegrees"));
        BY_NAME.put("if", Operation.of("choose"));
    }

    private Functions() {}

    static Set<String> names() {
        return BY_NAME.keySet();
    }

    static Optional<Operation> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** Tells whether a function of two arguments also takes more, pair by pair. */
    static boolean takesMany(String name) {
        return OF_MANY.contains(name);
    }
}
