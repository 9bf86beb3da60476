package org.superpose.plugins.moves;

import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.Move;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** The normally distributed step of evolution strategies. */
@Extension
public final class GaussianStep extends SingleSpaceMove {
    private static final Parameter<Double> DEVIATION = Parameter.real(
                    "deviation", 0.01, "standard deviation, as a share of each variable's range")
            .above(0)
            .atMost(1);

    public GaussianStep() {
        super(Description.of("gaussian-step", "Adds normal noise to every variable", DEVIATION), SpaceKind.REAL, 1);
    }

    @Override
    public Move newMove(Space space, Parameters parameters) {
        RealSpace box = space.asReal();
        double deviation = parameters.get(DEVIATION);
        return (point, step, random) -> {
            double[] x = point.reals();
            for (int j = 0; j < x.length; j++) {
                x[j] = box.clamp(j, x[j] + step * deviation * (box.upper(j) - box.lower(j)) * random.nextGaussian());
            }
        };
    }
}
