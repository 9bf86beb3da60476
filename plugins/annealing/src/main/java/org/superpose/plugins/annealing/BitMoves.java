package org.superpose.plugins.annealing;

import java.util.random.RandomGenerator;
import org.superpose.api.search.Move;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.search.Walk;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.Point;

/** A flip, an exchange of a one for a zero, and a few flips at once, which the problem may repair. */
final class BitMoves implements Neighbourhood {
    private static final int FLIP = 0;
    private static final int EXCHANGE = 1;
    private static final Move SCATTER = BitMoves::scatter;

    private final RandomGenerator random;
    /** Flips take turns in a fixed random order: independent draws would leave some bits untried for long. */
    private final int[] turns;

    private int turn;

    BitMoves(Run run) {
        random = run.random();
        PermutationSpace orders = new PermutationSpace(run.space().size());
        Point order = orders.newPoint();
        orders.randomize(order, random);
        turns = order.order();
    }

    @Override
    public int kinds() {
        return 3;
    }

    @Override
    public double breadth() {
        return turns.length;
    }

    /** One pass of flips finds what each bit does on its own, sooner than any other move would. */
    @Override
    public int opening() {
        return turns.length;
    }

    @Override
    public Solution propose(Walk walk, int kind) {
        return switch (kind) {
            case FLIP -> {
                turn = turn + 1 == turns.length ? 0 : turn + 1;
                yield walk.flip(turns[turn]);
            }
            case EXCHANGE -> exchange(walk);
            default -> walk.propose(SCATTER);
        };
    }

    private Solution exchange(Walk walk) {
        boolean[] bits = walk.current().bits();
        int first = random.nextInt(bits.length);
        for (int tries = 0; tries < bits.length; tries++) {
            int second = random.nextInt(bits.length);
            if (bits[second] != bits[first]) {
                return walk.flip(first, second);
            }
        }
        return walk.flip(first);
    }

    /** Flips two random bits, and each time with a chance of a half one more. */
    private static void scatter(Point point, double step, RandomGenerator random) {
        boolean[] bits = point.bits();
        for (int left = 2 + Long.numberOfTrailingZeros(random.nextLong()); left > 0; left--) {
            bits[random.nextInt(bits.length)] ^= true;
        }
    }
}
