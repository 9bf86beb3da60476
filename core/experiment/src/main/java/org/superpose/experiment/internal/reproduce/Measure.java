package org.superpose.experiment.internal.reproduce;

import java.util.Optional;
import java.util.function.Supplier;
import org.superpose.NamedProblem;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Sense;
import org.superpose.api.space.Point;

/**
 * Turns an objective into the kind of figure that a table prints.
 *
 * @param above the name of the detail of a problem's answer that errors start from; if empty, the best known value
 */
record Measure(Kind kind, Optional<String> above) {
    enum Kind {
        OBJECTIVE,
        ERROR,
        PERCENT
    }

    String inWords() {
        String base = above.map(name -> "'" + name + "'").orElse("the best known value");
        return switch (kind) {
            case OBJECTIVE -> "objective values";
            case ERROR -> "distance from " + base;
            case PERCENT -> "percent from " + base;
        };
    }

    Sense sense(Problem problem) {
        return kind == Kind.OBJECTIVE ? problem.sense() : Sense.MINIMIZE;
    }

    /** Returns an objective's figure, given the value that errors start from. */
    double figure(double objective, double base, Sense sense) {
        return switch (kind) {
            case OBJECTIVE -> objective;
            case ERROR -> sense.signed(objective - base);
            case PERCENT -> 100 * sense.signed(objective - base) / Math.abs(base);
        };
    }

    /** Returns the value that errors start from, or NaN if there is none and the figures need none. */
    double base(NamedProblem named, Supplier<Point> solution) {
        Problem problem = named.problem();
        if (above.isPresent()) {
            if (problem.explain(solution.get()).details().get(above.get()) instanceof Number number) {
                return number.doubleValue();
            }
            throw new InputException("the answers to " + named.id() + " have no number '" + above.get() + "'.");
        }
        if (kind != Kind.OBJECTIVE && problem.bestKnown().isEmpty()) {
            throw new InputException(named.id() + " has no best known value from which to measure an error.");
        }
        return problem.bestKnown().orElse(Double.NaN);
    }
}
