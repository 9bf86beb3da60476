package org.superpose.api.problem;

import org.superpose.api.space.Point;

/** An evaluator that mends or decodes a point as part of a search's evaluation. */
public interface RepairingEvaluator extends Evaluator {
    /** Changes the point in place, and returns what {@link #evaluate} gives for the changed point. */
    double repairAndEvaluate(Point point, Evaluation evaluation);
}
