package org.superpose.problems.ali;

import java.util.List;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.problems.functions.ClassicFamily;
import org.superpose.problems.functions.Dimensions;
import org.superpose.problems.functions.FixedFunctions;
import org.superpose.problems.functions.Hartman;
import org.superpose.problems.functions.Holes;
import org.superpose.problems.functions.Listing;
import org.superpose.problems.functions.ScalableFunctions;

/** The 50 functions of Ali, Khompatraporn and Zabinsky (2005), in the order of Table 4 of the WSA paper. */
@Extension
public final class Ali extends ClassicFamily {
    private static final Description DESCRIPTION = Description.of(
                    "ali", "The 50 functions of Ali, Khompatraporn and Zabinsky (2005), as the WSA paper uses them.")
            .withNotes("""
                    Without a dimension a function has the paper's; some take any, as in ali:ackley@100.
                    cosine-mixture, exponential and multi-gaussian are maximised and keep their natural sign. The box of
                    meyer-roth is widened to hold its optimum, and that of paviani narrowed to keep it finite. The boxes
                    of storn-tchebychev exclude the Chebyshev polynomial, so its optima are above 0.""");

    private static final List<Listing> LISTINGS = List.of(
            Listing.of("ackley", ScalableFunctions.ACKLEY, -30, 30, 10),
            Listing.of("aluffi-pentini", AliFixed.ALUFFI_PENTINI, -10, 10, 2),
            Listing.of("becker-lago", AliFixed.BECKER_LAGO, -10, 10, 2),
            Listing.of("bohachevsky-1", FixedFunctions.BOHACHEVSKY_1, -50, 50, 2),
            Listing.of("bohachevsky-2", FixedFunctions.BOHACHEVSKY_2, -50, 50, 2),
            Listing.of("branin", FixedFunctions.BRANIN, new double[] {-5, 0}, new double[] {10, 15}),
            Listing.of("three-hump-camel", AliFixed.THREE_HUMP_CAMEL, -5, 5, 2),
            Listing.of("six-hump-camel", FixedFunctions.SIX_HUMP_CAMEL, -5, 5, 2),
            Listing.of("cosine-mixture", AliScalable.COSINE_MIXTURE, -1, 1, 2, 4),
            Listing.of("dekkers-aarts", AliFixed.DEKKERS_AARTS, -20, 20, 2),
            Listing.of("easom", FixedFunctions.EASOM, -10, 10, 2),
            Listing.of("epistatic-michalewicz", AliScalable.EPISTATIC_MICHALEWICZ, 0, Math.PI, 10, 5),
            Listing.of("exponential", AliScalable.EXPONENTIAL, -1, 1, 10),
            Listing.of("goldstein-price", FixedFunctions.GOLDSTEIN_PRICE, -2, 2, 2),
            Listing.of("griewank", ScalableFunctions.GRIEWANK, -600, 600, 10),
            Listing.of("gulf", AliFixed.GULF, new double[] {0.1, 0, 0}, new double[] {100, 25.6, 5}),
            Listing.of("hartman-3", Hartman.HARTMAN_3, 0, 1, 3),
            Listing.of("hartman-6", Hartman.HARTMAN_6, 0, 1, 6),
            Listing.of("helical-valley", AliFixed.HELICAL_VALLEY, -10, 10, 3),
            Listing.of("hosaki", AliFixed.HOSAKI, new double[] {0, 0}, new double[] {5, 6}),
            Listing.of("kowalik", FixedFunctions.KOWALIK, 0, 0.42, 4),
            Listing.of("levy-montalvo-1", AliScalable.LEVY_MONTALVO_1, -10, 10, 3),
            Listing.of("levy-montalvo-2", AliScalable.LEVY_MONTALVO_2, -5, 5, 5, 10),
            Listing.of("mccormick", AliFixed.MCCORMICK, new double[] {-1.5, -3}, new double[] {4, 3}),
            Listing.of("meyer-roth", AliFixed.MEYER_ROTH, -20, 20, 3),
            Listing.of("miele-cantrell", AliFixed.MIELE_CANTRELL, -1, 1, 4),
            Listing.of("modified-langerman", AliFixed.MODIFIED_LANGERMAN, 0, 10, 10),
            Listing.of("modified-rosenbrock", AliFixed.MODIFIED_ROSENBROCK, -5, 5, 2),
            Listing.of("multi-gaussian", AliFixed.MULTI_GAUSSIAN, -2, 2, 2),
            Listing.of("neumaier-2", FixedFunctions.POWER_SUM, 0, 4, 4),
            Listing.of("neumaier-3", ScalableFunctions.TRID, n -> (double) n * n, 10),
            Listing.of("odd-square", AliScalable.ODD_SQUARE, -15, 15, 20, 10),
            Listing.of("paviani", AliFixed.PAVIANI, 2.001, 9.999, 10),
            Listing.of("periodic", AliFixed.PERIODIC, -10, 10, 2),
            Listing.of("powell-quadratic", ScalableFunctions.POWELL.only(Dimensions.of(List.of(4))), -10, 10, 4),
            Listing.of("price-transistor", AliFixed.PRICE_TRANSISTOR, -10, 10, 9),
            Listing.of("rastrigin", ScalableFunctions.RASTRIGIN, -5.12, 5.12, 10),
            Listing.of("rosenbrock", ScalableFunctions.ROSENBROCK, -30, 30, 10),
            Listing.of("salomon", AliScalable.SALOMON, -100, 100, 5, 10),
            Listing.of("schaffer-1", FixedFunctions.SCHAFFER_1, -100, 100, 2),
            Listing.of("schaffer-2", AliFixed.SCHAFFER_2, -100, 100, 2),
            Listing.of("shubert", FixedFunctions.SHUBERT, -10, 10, 2),
            Listing.of("schwefel", ScalableFunctions.SCHWEFEL, -500, 500, 10),
            Listing.of("shekel-5", Holes.SHEKEL_5, 0, 10, 4),
            Listing.of("shekel-7", Holes.SHEKEL_7, 0, 10, 4),
            Listing.of("shekel-10", Holes.SHEKEL_10, 0, 10, 4),
            Listing.of("shekel-foxholes", AliScalable.SHEKEL_FOXHOLES, 0, 10, 5, 10),
            Listing.of("sinusoidal", AliScalable.SINUSOIDAL, 0, 180, 10, 20),
            Listing.of("storn-tchebychev", AliScalable.STORN_TCHEBYCHEV, n -> n == 9 ? 128 : 32768, 9, 17),
            Listing.of("wood", FixedFunctions.WOOD, -10, 10, 4));

    public Ali() {
        super(DESCRIPTION, LISTINGS);
    }
}
