package org.superpose.experiment.internal.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A problem, or a suite that stands for its problems.
 *
 * @param label if empty, its id. That of a suite goes before each problem's id.
 * @param options as they would follow {@code -o}
 */
public record PlannedProblem(
        String id, Optional<String> label, Map<String, String> options, Budget budget, Origin origin) {
    public PlannedProblem {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }

    public static PlannedProblem of(String id, Budget budget) {
        return new PlannedProblem(id, Optional.empty(), Map.of(), budget, Origin.CODE);
    }

    public PlannedProblem withLabel(String text) {
        return new PlannedProblem(id, Optional.of(text), options, budget, origin);
    }

    public PlannedProblem withOptions(Map<String, String> values) {
        return new PlannedProblem(id, label, values, budget, origin);
    }
}
