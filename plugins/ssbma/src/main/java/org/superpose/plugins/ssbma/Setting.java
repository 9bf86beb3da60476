package org.superpose.plugins.ssbma;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.superpose.api.Numbers;
import org.superpose.api.Parameter;
import org.superpose.api.search.Run;

/** A number that is drawn anew for each descent, unless the user has fixed it. */
record Setting(Parameter<Double> parameter, double min, double max) {
    /** Declares a number from 0 up. */
    static Setting of(String name, String meaning, double min, double max) {
        String text = "%s; if unset, drawn from %s to %s".formatted(meaning, Numbers.exact(min), Numbers.exact(max));
        return new Setting(Parameter.real(name, text).atLeast(0), min, max);
    }

    Setting atMost(double limit) {
        return new Setting(parameter.atMost(limit), min, max);
    }

    DoubleSupplier drawsFor(Run run) {
        Optional<Double> fixed = run.parameters().find(parameter);
        double least = fixed.orElse(min);
        double width = fixed.isPresent() ? 0 : max - min;
        RandomGenerator random = run.random();
        return () -> least + width * random.nextDouble();
    }
}
