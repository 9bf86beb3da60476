package org.superpose.api.problem;

import org.superpose.api.space.Point;

/** An evaluator that knows a way to make a point better, such as forward-backward improvement of a schedule. */
public interface ImprovingEvaluator extends Evaluator {
    /** Returns how many evaluations one {@link #improve} counts as: one for each pass. */
    int passes();

    /** Changes the point in place into one that is not worse, and returns what {@link #evaluate} gives for that. */
    double improve(Point point, Evaluation evaluation);
}
