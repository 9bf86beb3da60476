package org.superpose.internal.setup;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The user's parameter values, sorted by owner: {@code sa.rate} is the {@code rate} of {@code sa}. */
final class Settings {
    static final String HANDLER = "constraints";

    private final Map<String, Map<String, Object>> byOwner = new LinkedHashMap<>();

    /** A name without an owner belongs to the algorithm. */
    Settings(String algorithm, Map<String, ?> given) {
        given.forEach((name, value) -> {
            int dot = name.indexOf('.');
            byOwner.computeIfAbsent(dot < 0 ? algorithm : name.substring(0, dot), owner -> new LinkedHashMap<>())
                    .put(name.substring(dot + 1), value);
        });
    }

    Map<String, Object> of(String owner) {
        return byOwner.getOrDefault(owner, Map.of());
    }

    Set<String> owners() {
        return byOwner.keySet();
    }
}
