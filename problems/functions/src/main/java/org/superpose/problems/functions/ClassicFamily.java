package org.superpose.problems.functions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.superpose.api.Description;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;
import org.superpose.api.Parameter;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.space.RealSpace;

/** A paper's list of classic functions, each of which can be shifted. */
public abstract class ClassicFamily implements ProblemFamily {
    private static final Parameter<Double> SHIFT = Parameter.real(
                    "shift",
                    0,
                    "Moves the optimum by this share of the range in every coordinate. The box stays, and must still hold it.")
            .atLeast(-1)
            .atMost(1);

    private final Description description;
    private final List<Listing> listings;

    protected ClassicFamily(Description description, List<Listing> listings) {
        this.description = description.withParameters(List.of(SHIFT));
        this.listings = listings;
    }

    @Override
    public final Description description() {
        return description;
    }

    @Override
    public final Problem open(ProblemRequest request) {
        Listing listing = listings.stream()
                .filter(candidate -> candidate.name().equals(request.name()))
                .findFirst()
                .orElseThrow(request::unknownName);
        String problem = description.id() + ":" + listing.name();
        int dimension = request.dimension().orElse(listing.usedDimensions().get(0));
        TestFunction function = listing.function();
        function.dimensions().require(problem, dimension);
        RealSpace box = listing.boxes().apply(dimension);
        double shift = request.options().get(SHIFT);
        requireOptimumInside(problem, function.optimum(dimension), box, shift);
        return function.on(box, shift);
    }

    private static void requireOptimumInside(String problem, Optimum optimum, RealSpace box, double shift) {
        double least = -1;
        double greatest = 1;
        for (int i = 0; i < box.size(); i++) {
            double range = box.upper(i) - box.lower(i);
            least = Math.max(least, (box.lower(i) - optimum.coordinate(i)) / range);
            greatest = Math.min(greatest, (box.upper(i) - optimum.coordinate(i)) / range);
        }
        if (shift < least || shift > greatest) {
            throw new InputException("shift=" + Numbers.exact(shift) + " takes the optimum of " + problem
                    + " out of the box. It allows a shift from " + towardsZero(least) + " to " + towardsZero(greatest)
                    + ".");
        }
    }

    /** Rounds so that the limit shown is itself allowed. */
    private static String towardsZero(double limit) {
        return Numbers.exact((int) (limit * 10_000) / 10_000.0);
    }

    @Override
    public final List<String> names() {
        return listings.stream()
                .flatMap(listing -> listing.usedDimensions().stream().map(n -> listing.name() + "@" + n))
                .toList();
    }

    /** Offers {@code all}, the paper's cases, and {@code scalable}, the functions that take any dimension. */
    @Override
    public Map<String, List<String>> suites() {
        Map<String, List<String>> suites = new LinkedHashMap<>();
        suites.put("all", names());
        suites.put(
                "scalable",
                listings.stream()
                        .filter(listing -> listing.function().dimensions().areAny())
                        .map(Listing::name)
                        .toList());
        return suites;
    }
}
