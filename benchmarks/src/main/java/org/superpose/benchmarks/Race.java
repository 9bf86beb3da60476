package org.superpose.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.superpose.api.Numbers;

/** Contestants that take turns, so that a change in the machine's load falls on all alike. */
final class Race {
    private final Map<Contestant, List<Lap>> laps = new LinkedHashMap<>();

    /** Runs the rounds with seeds from 1, after some that only warm the JIT up. */
    Race(List<Contestant> contestants, int warmUps, int rounds) {
        contestants.forEach(contestant -> laps.put(contestant, new ArrayList<>()));
        for (int seed = 1 - warmUps; seed <= rounds; seed++) {
            for (var entry : laps.entrySet()) {
                Lap lap = entry.getKey().lap(seed);
                if (seed >= 1) {
                    entry.getValue().add(lap);
                }
            }
        }
    }

    Spread of(Contestant contestant, ToDoubleFunction<Lap> figure) {
        return Spread.of(lapsOf(contestant).stream().mapToDouble(figure));
    }

    /** Divides one contestant's figure by another's, round by round. */
    Spread ratio(Contestant above, Contestant below, ToDoubleFunction<Lap> figure) {
        List<Lap> upper = lapsOf(above);
        List<Lap> lower = lapsOf(below);
        return Spread.of(IntStream.range(0, upper.size())
                .mapToDouble(i -> figure.applyAsDouble(upper.get(i)) / figure.applyAsDouble(lower.get(i))));
    }

    /** Returns the one of these with the least median figure. */
    Contestant least(List<Contestant> among, ToDoubleFunction<Lap> figure) {
        return Collections.min(
                among,
                Comparator.comparingDouble(contestant -> of(contestant, figure).median()));
    }

    /** Prints each contestant's rate, its ratio to that of the yardstick, and its answer. */
    void printRates(Report report, String title, Contestant yardstick) {
        report.table(title, "", "million/s", "ratio", "ratio by wall time", "median best");
        laps.keySet()
                .forEach(contestant -> report.row(
                        contestant.name(),
                        of(contestant, lap -> lap.cpuRate() / 1e6).median(),
                        contestant.equals(yardstick) ? 1 : ratio(contestant, yardstick, Lap::cpuRate),
                        contestant.equals(yardstick) ? 1 : ratio(contestant, yardstick, Lap::wallRate),
                        Numbers.rounded(of(contestant, Lap::objective).median(), 4)));
    }

    private List<Lap> lapsOf(Contestant contestant) {
        return Objects.requireNonNull(laps.get(contestant));
    }
}
