package org.superpose.problems.karaboga;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.problems.functions.ClassicFamily;
import org.superpose.problems.functions.FixedFunctions;
import org.superpose.problems.functions.Hartman;
import org.superpose.problems.functions.Holes;
import org.superpose.problems.functions.Listing;
import org.superpose.problems.functions.ScalableFunctions;

/** The 50 cases of Karaboga and Akay (2009), in the order of Table 1 of the IA paper. */
@Extension
public final class Karaboga extends ClassicFamily {
    private static final Description DESCRIPTION = Description.of(
                    "karaboga", "The 50 cases of Karaboga and Akay (2009), as the IA paper uses them.")
            .withNotes("""
                    Without a dimension a function has the paper's; many take any, as in karaboga:sphere@100. quartic
                    is noisy. michalewicz, hartman-6 and langermann are the unusual variants that give the paper's
                    optima. fletcher-powell has constants of our own, so only its optimum compares with the paper's.""");

    private static final List<Listing> LISTINGS = List.of(
            Listing.of("foxholes", KarabogaFunctions.FOXHOLES, -65.536, 65.536, 2),
            Listing.of("goldstein-price", FixedFunctions.GOLDSTEIN_PRICE, -2, 2, 2),
            Listing.of("penalized", KarabogaFunctions.PENALIZED, -50, 50, 30),
            Listing.of("penalized-2", KarabogaFunctions.PENALIZED_2, -50, 50, 30),
            Listing.of("ackley", ScalableFunctions.ACKLEY, -32, 32, 30),
            Listing.of("beale", KarabogaFunctions.BEALE, -4.5, 4.5, 5),
            Listing.of("bohachevsky-1", FixedFunctions.BOHACHEVSKY_1, -100, 100, 2),
            Listing.of("bohachevsky-2", FixedFunctions.BOHACHEVSKY_2, -100, 100, 2),
            Listing.of("bohachevsky-3", KarabogaFunctions.BOHACHEVSKY_3, -100, 100, 2),
            Listing.of("booth", KarabogaFunctions.BOOTH, -10, 10, 2),
            Listing.of("branin", FixedFunctions.BRANIN, -5, 10, 2),
            Listing.of("colville", FixedFunctions.WOOD, -10, 10, 4),
            Listing.of("dixon-price", KarabogaFunctions.DIXON_PRICE, -10, 10, 30),
            Listing.of("easom", FixedFunctions.EASOM, -100, 100, 2),
            Listing.of("fletcher-powell", KarabogaFunctions.FLETCHER_POWELL, -3.1416, 3.1416, 2, 5, 10),
            Listing.of("griewank", ScalableFunctions.GRIEWANK, -600, 600, 30),
            Listing.of("hartman-3", Hartman.HARTMAN_3, 0, 1, 3),
            Listing.of("hartman-6", Hartman.HARTMAN_6_VARIANT, 0, 1, 6),
            Listing.of("kowalik", FixedFunctions.KOWALIK, -5, 5, 4),
            Listing.of("langermann", KarabogaFunctions.LANGERMANN, 0, 10, 2, 5, 10),
            Listing.of("matyas", KarabogaFunctions.MATYAS, -10, 10, 2),
            Listing.of("michalewicz", KarabogaFunctions.MICHALEWICZ, 0, 3.1416, 2, 5, 10),
            Listing.of("perm", KarabogaFunctions.PERM, -4, 4, 4),
            Listing.of("powell", ScalableFunctions.POWELL, -4, 5, 24),
            Listing.of("power-sum", FixedFunctions.POWER_SUM, 0, 4, 4),
            Listing.of("quartic", KarabogaFunctions.QUARTIC, -1.28, 1.28, 30),
            Listing.of("rastrigin", ScalableFunctions.RASTRIGIN, -5.12, 5.12, 30),
            Listing.of("rosenbrock", ScalableFunctions.ROSENBROCK, -30, 30, 30),
            Listing.of("schaffer", FixedFunctions.SCHAFFER_1, -100, 100, 2),
            Listing.of("schwefel", ScalableFunctions.SCHWEFEL, -500, 500, 30),
            Listing.of("schwefel-1-2", ScalableFunctions.SCHWEFEL_1_2, -100, 100, 30),
            Listing.of("schwefel-2-22", ScalableFunctions.SCHWEFEL_2_22, -10, 10, 30),
            Listing.of("shekel-10", Holes.SHEKEL_10, 0, 10, 4),
            Listing.of("shekel-5", Holes.SHEKEL_5, 0, 10, 4),
            Listing.of("shekel-7", Holes.SHEKEL_7, 0, 10, 4),
            Listing.of("shubert", FixedFunctions.SHUBERT, -10, 10, 2),
            Listing.of("six-hump-camel", FixedFunctions.SIX_HUMP_CAMEL, -5, 5, 2),
            Listing.of("sphere", KarabogaFunctions.SPHERE, -100, 100, 30),
            Listing.of("step", KarabogaFunctions.STEP, -100, 100, 30),
            Listing.of("stepint", KarabogaFunctions.STEPINT, -5.12, 5.12, 5),
            Listing.of("sum-squares", KarabogaFunctions.SUM_SQUARES, -10, 10, 30),
            Listing.of("trid", ScalableFunctions.TRID, n -> (double) n * n, 6, 10),
            Listing.of("zakharov", ScalableFunctions.ZAKHAROV, -5, 10, 10));

    /** The functions on which an algorithm is tested for a pull towards the centre of the box, after Kudela (2022). */
    private static final List<String> CENTRE_BIAS = List.of(
            "sphere@30",
            "schwefel-2-22@30",
            "schwefel-1-2@30",
            "rosenbrock@30",
            "step@30",
            "rastrigin@30",
            "ackley@30",
            "griewank@30",
            "penalized@30",
            "penalized-2@30");

    public Karaboga() {
        super(DESCRIPTION, LISTINGS);
    }

    @Override
    public Map<String, List<String>> suites() {
        Map<String, List<String>> suites = new LinkedHashMap<>(super.suites());
        suites.put("centre-bias", CENTRE_BIAS);
        return suites;
    }
}
