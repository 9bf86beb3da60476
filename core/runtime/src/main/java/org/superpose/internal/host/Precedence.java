package org.superpose.internal.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Who keeps an id that several claim: the higher folder; within one folder what came with the distribution, or none. */
final class Precedence {
    private Precedence() {}

    /**
     * Chooses among those that claim one id.
     *
     * @param loser is told of each of the others, with the reason
     */
    static <T> Optional<T> choose(List<T> claimants, Function<T, Source> sourceOf, BiConsumer<T, String> loser) {
        if (claimants.size() == 1) {
            return Optional.of(claimants.get(0));
        }
        Map<Integer, List<T>> byStanding = new TreeMap<>(Comparator.reverseOrder());
        for (T claimant : claimants) {
            Source source = sourceOf.apply(claimant);
            byStanding
                    .computeIfAbsent(2 * source.rank() + (source.bundled() ? 1 : 0), key -> new ArrayList<>())
                    .add(claimant);
        }
        T winner = null;
        for (List<T> equals : byStanding.values()) {
            if (winner == null && equals.size() == 1) {
                winner = equals.get(0);
                continue;
            }
            for (T claimant : equals) {
                T rival = equals.get(equals.indexOf(claimant) == 0 ? equals.size() - 1 : 0);
                loser.accept(
                        claimant,
                        winner == null
                                ? sourceOf.apply(rival).path() + " has the same id, and neither comes first"
                                : sourceOf.apply(winner).path() + " has the same id, and comes first");
            }
        }
        return Optional.ofNullable(winner);
    }
}
