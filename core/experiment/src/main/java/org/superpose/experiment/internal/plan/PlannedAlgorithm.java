package org.superpose.experiment.internal.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * An algorithm with its settings.
 *
 * @param parameters as they would follow {@code -p}
 * @param constraints the handler's id, or empty for the default
 */
public record PlannedAlgorithm(
        String id, String label, Map<String, String> parameters, Optional<String> constraints, Origin origin) {
    public PlannedAlgorithm {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    public static PlannedAlgorithm of(String id) {
        return of(id, id, Map.of());
    }

    public static PlannedAlgorithm of(String id, String label, Map<String, String> parameters) {
        return new PlannedAlgorithm(id, label, parameters, Optional.empty(), Origin.CODE);
    }

    public PlannedAlgorithm withConstraints(String handler) {
        return new PlannedAlgorithm(id, label, parameters, Optional.of(handler), origin);
    }
}
