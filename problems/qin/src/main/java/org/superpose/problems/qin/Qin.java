package org.superpose.problems.qin;

import static org.superpose.problems.functions.TestFunction.zeroAt;

import java.util.List;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.problems.functions.BasicFunction;
import org.superpose.problems.functions.ClassicFamily;
import org.superpose.problems.functions.Listing;
import org.superpose.problems.functions.ScalableFunctions;
import org.superpose.problems.functions.TestFunction;

/** The 13 functions of Qin et al. (2015) that the WSA paper uses. */
@Extension
public final class Qin extends ClassicFamily {
    private static final Description DESCRIPTION = Description.of(
                    "qin", "The 13 scalable functions of Qin et al. (2015), as the WSA paper uses them.")
            .withNotes("""
                    Each takes any dimension from 2, as in qin:rastrigin@100; the default is the paper's 30. The WSA
                    paper prints no boxes, so these are the customary ones. schwefel has the offset 418.9829 for each
                    variable, which leaves its optimum slightly above 0.""");

    private static final TestFunction ELLIPTIC = zeroAt(0, BasicFunction.ELLIPTIC::formula);
    private static final TestFunction LEVY = zeroAt(1, n -> ScalableFunctions::levy);
    private static final TestFunction NONCONTINUOUS_RASTRIGIN = zeroAt(0, BasicFunction.STEPPED_RASTRIGIN::formula);
    private static final TestFunction SCHWEFEL_2_21 = zeroAt(0, BasicFunction.LARGEST_MAGNITUDE::formula);
    private static final TestFunction SCHWEFEL_OFFSET = ScalableFunctions.schwefel(418.9829);
    private static final TestFunction WEIERSTRASS = zeroAt(0, BasicFunction.WEIERSTRASS::formula);

    private static final List<Listing> LISTINGS = List.of(
            Listing.of("schwefel-1-2", ScalableFunctions.SCHWEFEL_1_2, -100, 100, 30),
            Listing.of("rosenbrock", ScalableFunctions.ROSENBROCK, -10, 10, 30),
            Listing.of("schwefel-2-21", SCHWEFEL_2_21, -100, 100, 30),
            Listing.of("schwefel-2-22", ScalableFunctions.SCHWEFEL_2_22, -10, 10, 30),
            Listing.of("zakharov", ScalableFunctions.ZAKHAROV, -10, 10, 30),
            Listing.of("elliptic", ELLIPTIC, -100, 100, 30),
            Listing.of("rastrigin", ScalableFunctions.RASTRIGIN, -5.12, 5.12, 30),
            Listing.of("ackley", ScalableFunctions.ACKLEY, -32, 32, 30),
            Listing.of("griewank", ScalableFunctions.GRIEWANK, -600, 600, 30),
            Listing.of("schwefel", SCHWEFEL_OFFSET, -500, 500, 30),
            Listing.of("noncontinuous-rastrigin", NONCONTINUOUS_RASTRIGIN, -5.12, 5.12, 30),
            Listing.of("weierstrass", WEIERSTRASS, -0.5, 0.5, 30),
            Listing.of("levy", LEVY, -10, 10, 30));

    public Qin() {
        super(DESCRIPTION, LISTINGS);
    }
}
