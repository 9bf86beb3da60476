package org.superpose.plugins.annealing;

import java.util.random.RandomGenerator;
import org.superpose.api.search.Move;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.search.Walk;
import org.superpose.api.space.Point;

/**
 * Moves between two places of an order. A kind is a change, and a way to choose the second place. Tours want reversals
 * that join old neighbours, assignments want swaps back to old places, and schedules want short shifts.
 */
final class OrderMoves implements Neighbourhood, Move {
    private enum Change {
        SWAP,
        SHIFT,
        SHIFT_BLOCK,
        REVERSE
    }

    private enum Partner {
        ANYWHERE,
        NEARBY,
        FORMER_NEIGHBOUR,
        FORMER_PLACE
    }

    private static final Change[] CHANGES = Change.values();
    private static final Partner[] PARTNERS = Partner.values();

    private final int size;

    /** In a tour these come to be each town's nearest. */
    private final Recollections formerNeighbours;

    private final Recollections formerPlaces;
    private int kind;
    private int first;
    private int second;

    OrderMoves(Run run) {
        size = run.space().size();
        formerNeighbours = new Recollections(size, run.random());
        formerPlaces = new Recollections(size, run.random());
    }

    @Override
    public int kinds() {
        return CHANGES.length * PARTNERS.length;
    }

    @Override
    public double breadth() {
        return size * (size + 1.0) / 2;
    }

    @Override
    public Solution propose(Walk walk, int newKind) {
        kind = newKind;
        return walk.propose(this);
    }

    @Override
    public void accepted(Solution current) {
        remember(first, current.order());
        remember(second, current.order());
    }

    private void remember(int place, int[] order) {
        formerPlaces.note(order[place], place);
        for (int left = Math.max(0, place - 1); left <= place && left + 1 < size; left++) {
            formerNeighbours.note(order[left], order[left + 1]);
            formerNeighbours.note(order[left + 1], order[left]);
        }
    }

    @Override
    public void apply(Point point, double step, RandomGenerator random) {
        if (size < 2) {
            return;
        }
        int[] order = point.order();
        Change change = CHANGES[kind / PARTNERS.length];
        first = random.nextInt(size);
        second = switch (PARTNERS[kind % PARTNERS.length]) {
            case ANYWHERE -> random.nextInt(size);
            case NEARBY -> first + (random.nextBoolean() ? 1 : -1) * length(random);
            case FORMER_NEIGHBOUR -> beside(placeOfFormerNeighbour(order, random), change, random);
            case FORMER_PLACE -> formerPlaces.draw(order[first]);
        };
        if (second < 0 || second >= size || second == first) {
            second = (first + 1 + random.nextInt(size - 1)) % size;
        }
        switch (change) {
            case SWAP -> swap(order, first, second);
            case SHIFT -> shift(order, 1, false);
            case SHIFT_BLOCK -> shift(order, 1 + length(random), random.nextBoolean());
            case REVERSE -> reverse(order, Math.min(first, second), Math.max(first, second));
        }
    }

    /** Now and then it takes a neighbour's neighbour, which is how new ones become known. */
    private int placeOfFormerNeighbour(int[] order, RandomGenerator random) {
        int other = formerNeighbours.draw(order[first]);
        if (random.nextInt(4) == 0) {
            other = formerNeighbours.draw(other);
        }
        int place = 0;
        while (order[place] != other) {
            place++;
        }
        return place;
    }

    /** Returns the second place with which this change puts the first element next to the one at a given place. */
    private int beside(int place, Change change, RandomGenerator random) {
        int towardFirst = place > first ? -1 : 1;
        if (change == Change.REVERSE || random.nextBoolean()) {
            return place + towardFirst;
        }
        return change == Change.SWAP ? place - towardFirst : place;
    }

    /** Draws a length from 1 up, about evenly on a log scale. */
    private int length(RandomGenerator random) {
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(size / 2);
        return 1 + random.nextInt(1 << random.nextInt(doublings));
    }

    /** Moves a block that begins at the first place, and reaches toward the second, until it ends there. */
    private void shift(int[] order, int wanted, boolean turned) {
        int from = Math.min(first, second);
        int to = Math.max(first, second);
        int rest = to - from + 1 - Math.min(wanted, to - from);
        reverse(order, from, to);
        int split = first < second ? from + rest : to + 1 - rest;
        if (first < second || !turned) {
            reverse(order, from, split - 1);
        }
        if (first > second || !turned) {
            reverse(order, split, to);
        }
    }

    private static void reverse(int[] order, int from, int to) {
        for (int low = from, high = to; low < high; low++, high--) {
            swap(order, low, high);
        }
    }

    private static void swap(int[] order, int a, int b) {
        int element = order[a];
        order[a] = order[b];
        order[b] = element;
    }
}
