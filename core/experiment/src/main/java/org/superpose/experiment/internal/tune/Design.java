package org.superpose.experiment.internal.tune;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.superpose.api.InputException;

/**
 * The settings that are tried. Every pair of levels of two factors occurs equally often.
 *
 * @param name such as L9
 * @param rows for each setting, the index of each factor's level
 */
public record Design(String name, List<Factor> factors, List<List<Integer>> rows) {
    private static final String FULL_GRID = "grid";
    private static final int MOST_SETTINGS = 1000;

    /**
     * Chooses a design. Without a name it is the least array that leaves a column free for the error of the analysis of
     * variance, as L27 does for four factors of three levels; else one that they fill; else the full grid.
     *
     * @throws InputException if a factor is repeated, or the design does not fit or is too large
     */
    public static Design of(List<Factor> factors, Optional<String> name) {
        Set<String> names = new HashSet<>();
        for (Factor factor : factors) {
            if (!names.add(factor.name())) {
                throw new InputException("the factor " + factor.name() + " is given twice.");
            }
        }
        List<Design> arrays = arrays(factors);
        if (name.isEmpty()) {
            return arrays.stream()
                    .filter(array -> array.errorFreedom() > 0)
                    .findFirst()
                    .or(() -> arrays.stream().findFirst())
                    .orElseGet(() -> grid(factors));
        }
        if (name.get().equals(FULL_GRID)) {
            return grid(factors);
        }
        List<String> fitting = Stream.concat(arrays.stream().map(Design::name), Stream.of(FULL_GRID))
                .toList();
        return arrays.stream()
                .filter(array -> array.name().equalsIgnoreCase(name.get()))
                .findFirst()
                .orElseThrow(() -> new InputException("the design '" + name.get() + "' does not fit these factors."
                        + " These do: " + String.join(", ", fitting) + "."));
    }

    /** Returns the orthogonal arrays that fit, the least first. Factors must share a prime number of levels. */
    private static List<Design> arrays(List<Factor> factors) {
        int levels = factors.get(0).levels().size();
        if (!IntMath.isPrime(levels)
                || factors.stream().anyMatch(factor -> factor.levels().size() != levels)) {
            return List.of();
        }
        List<Design> arrays = new ArrayList<>();
        for (int rank = 2; rank <= factors.size() && IntMath.saturatedPow(levels, rank) <= MOST_SETTINGS; rank++) {
            List<List<Integer>> vectors = combinations(Collections.nCopies(rank, levels));
            List<List<Integer>> columns = columns(vectors);
            if (columns.size() >= factors.size()) {
                List<List<Integer>> rows = vectors.stream()
                        .map(row -> columns.stream()
                                .limit(factors.size())
                                .map(column -> dot(row, column) % levels)
                                .toList())
                        .toList();
                arrays.add(new Design("L" + rows.size(), factors, rows));
            }
        }
        return arrays;
    }

    /**
     * Rao and Hamming's construction: a column for each direction, as the vector whose first digit other than 0 is 1.
     * After the axes come those with the most such digits, which are confused with the fewest interactions of two axes.
     */
    private static List<List<Integer>> columns(List<List<Integer>> vectors) {
        return Lists.reverse(vectors).stream()
                .filter(vector ->
                        vector.stream().filter(digit -> digit != 0).findFirst().orElse(0) == 1)
                .sorted(Comparator.comparingInt(vector -> {
                    int zeros = Collections.frequency(vector, 0);
                    return zeros == vector.size() - 1 ? -1 : zeros;
                }))
                .toList();
    }

    private static int dot(List<Integer> one, List<Integer> other) {
        return IntStream.range(0, one.size())
                .map(i -> one.get(i) * other.get(i))
                .sum();
    }

    private static Design grid(List<Factor> factors) {
        List<Integer> sizes =
                factors.stream().map(factor -> factor.levels().size()).toList();
        if (sizes.stream().reduce(1, IntMath::saturatedMultiply) > MOST_SETTINGS) {
            throw new InputException("the full grid of these factors has more than " + MOST_SETTINGS
                    + " settings. Give each of them three levels, so that an orthogonal array fits.");
        }
        return new Design(FULL_GRID, factors, combinations(sizes));
    }

    private static List<List<Integer>> combinations(List<Integer> sizes) {
        return Lists.cartesianProduct(sizes.stream()
                .map(size -> IntStream.range(0, size).boxed().toList())
                .toList());
    }

    private int errorFreedom() {
        return rows.size()
                - 1
                - factors.stream()
                        .mapToInt(factor -> factor.levels().size() - 1)
                        .sum();
    }

    /** Returns the parameters' values for an index of each factor's level. */
    Map<String, String> setting(List<Integer> levels) {
        Map<String, String> setting = new LinkedHashMap<>();
        for (int i = 0; i < factors.size(); i++) {
            setting.put(factors.get(i).name(), factors.get(i).levels().get(levels.get(i)));
        }
        return setting;
    }

    /** Returns the mean of a response at each of a factor's levels, given its observations for each row. */
    double[] levelMeans(int factor, double[][] response) {
        return IntStream.range(0, factors.get(factor).levels().size())
                .mapToDouble(level -> IntStream.range(0, rows.size())
                        .filter(row -> rows.get(row).get(factor) == level)
                        .mapToObj(row -> response[row])
                        .flatMapToDouble(Arrays::stream)
                        .average()
                        .orElseThrow())
                .toArray();
    }
}
