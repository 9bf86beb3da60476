package org.superpose.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The checked values of one extension's declared parameters. Immutable. */
public final class Parameters {
    private final Description owner;
    private final Map<String, Object> values;
    private final Set<String> given;

    private Parameters(Description owner, Map<String, Object> values, Set<String> given) {
        this.owner = owner;
        this.values = values;
        this.given = given;
    }

    /**
     * Checks values against their declarations and fills in the defaults.
     *
     * @param given values by name, as text or as numbers, booleans, enum constants or lists
     * @throws InputException for an unknown name or a value that its parameter does not take
     */
    public static Parameters of(Description owner, Map<String, ?> given) {
        List<String> names = owner.parameters().stream().map(Parameter::name).toList();
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw InputException.unknown("parameter of " + owner.id(), name, names);
            }
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter<?> parameter : owner.parameters()) {
            Object value = given.get(parameter.name());
            if (value == null) {
                parameter.defaultValue().ifPresent(fallback -> values.put(parameter.name(), fallback));
            } else {
                values.put(parameter.name(), read(owner, parameter, Parameter.textOf(value)));
            }
        }
        return new Parameters(owner, values, Set.copyOf(given.keySet()));
    }

    private static Object read(Description owner, Parameter<?> parameter, String text) {
        return parameter
                .read(text)
                .orElseThrow(() -> new InputException("%s of %s must be %s, not '%s'."
                        .formatted(parameter.name(), owner.id(), parameter.accepts(), text)));
    }

    /** Returns the value of a parameter that has a default or was given. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new InputException(owner.id() + " needs a value for " + parameter + "."));
    }

    /** Returns the value of a parameter that may be unset. */
    @SuppressWarnings("unchecked") // Each value was read by the declaration of its name.
    public <T> Optional<T> find(Parameter<T> parameter) {
        Object value = values.get(parameter.name());
        if (value == null && !owner.parameters().contains(parameter)) {
            throw new IllegalArgumentException(owner.id() + " does not declare the parameter " + parameter);
        }
        return Optional.ofNullable((T) value);
    }

    /** Tells whether the value was given rather than left at its default. */
    public boolean isGiven(Parameter<?> parameter) {
        return given.contains(parameter.name());
    }

    /** Returns a copy with another value, for a default that depends on the problem. */
    public <T> Parameters with(Parameter<T> parameter, T value) {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        boolean noIds = value instanceof List<?> ids && ids.isEmpty();
        changed.put(parameter.name(), noIds ? List.of() : read(owner, parameter, Parameter.textOf(value)));
        return new Parameters(owner, changed, given);
    }

    /** Returns every value that is set, in declared order, as a number, boolean, string or list of strings. */
    public Map<String, Object> asMap() {
        Map<String, Object> plain = new LinkedHashMap<>();
        values.forEach((name, value) ->
                plain.put(name, value instanceof Enum<?> choice ? Parameter.word(choice) : value));
        return Collections.unmodifiableMap(plain);
    }
}
