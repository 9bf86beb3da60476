package org.superpose.plugins.moves;

import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.Move;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** A step of a real vector whose length is drawn over several decades, so that it both explores and polishes. */
@Extension
public final class UniformStep extends SingleSpaceMove {
    private static final Parameter<Double> DECADES = Parameter.real(
                    "decades", 6, "powers of ten by which a step may be shorter than a variable's range")
            .atLeast(0)
            .atMost(30);

    public UniformStep() {
        super(
                Description.of("uniform-step", "Shifts one variable or all, by a length of random magnitude", DECADES),
                SpaceKind.REAL,
                1);
    }

    @Override
    public Move newMove(Space space, Parameters parameters) {
        RealSpace box = space.asReal();
        double logOfShortest = -parameters.get(DECADES) * StrictMath.log(10);
        return (point, step, random) -> {
            double[] x = point.reals();
            double share = step * StrictMath.exp(logOfShortest * random.nextDouble());
            boolean single = random.nextBoolean();
            int from = single ? random.nextInt(x.length) : 0;
            int to = single ? from + 1 : x.length;
            for (int j = from; j < to; j++) {
                x[j] = box.clamp(j, x[j] + share * (box.upper(j) - box.lower(j)) * (2 * random.nextDouble() - 1));
            }
        };
    }
}
