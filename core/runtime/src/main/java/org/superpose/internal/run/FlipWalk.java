package org.superpose.internal.run;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.superpose.api.problem.FlipPricer;
import org.superpose.api.search.Move;
import org.superpose.api.search.Offer;
import org.superpose.api.search.Solution;

/** A walk on bits that prices neighbours. A flip costs no copy: the neighbour is the current bits with a few undone. */
final class FlipWalk extends FullWalk {
    /** Past this many flips a full evaluation is about as quick. */
    private static final int MOST_FLIPS_PRICED = 8;

    private static final int UNKNOWN = -1;

    private final FlipPricer pricer;
    private final boolean repairs;
    private final boolean[] currentBits;
    private final boolean[] neighbourBits;
    private final int[] flips = new int[MOST_FLIPS_PRICED];
    private int flipCount;
    private boolean pricerIsCurrent;

    FlipWalk(Arena arena, Meter meter, Ranking ranking, RandomGenerator random, FlipPricer pricer) {
        super(arena, meter, ranking, random);
        this.pricer = pricer;
        repairs = meter.offers(Offer.REPAIR);
        currentBits = current.bits();
        neighbourBits = neighbour.bits();
    }

    @Override
    void startAt(Solution start) {
        super.startAt(start);
        flipCount = 0;
        pricerIsCurrent = false;
    }

    @Override
    public Solution propose(Move move, double step) {
        restoreNeighbour();
        flipCount = UNKNOWN;
        move.apply(neighbour.point, step, random);
        if (!repairs) {
            flipCount = findFlips();
        }
        if (flipCount > 0) {
            return price();
        }
        meter.evaluate(neighbour);
        return proposed();
    }

    @Override
    public Solution flip(int bit) {
        restoreNeighbour();
        addFlip(bit);
        return price();
    }

    @Override
    public Solution flip(int first, int second) {
        if (first == second) {
            throw new BrokenContract("it flipped bit " + first + " twice in one step");
        }
        restoreNeighbour();
        addFlip(first);
        addFlip(second);
        return price();
    }

    @Override
    public void accept() {
        if (flipCount == UNKNOWN) {
            super.accept();
            pricerIsCurrent = false;
        } else if (flipCount > 0) {
            pricer.accept(flips, flipCount);
            toggle(currentBits);
            current.copyValuesFrom(neighbour);
        }
        flipCount = 0;
    }

    private void addFlip(int bit) {
        neighbourBits[bit] ^= true;
        flips[flipCount++] = bit;
    }

    private void restoreNeighbour() {
        if (flipCount == UNKNOWN) {
            neighbour.point.copyFrom(current.point);
        } else {
            toggle(neighbourBits);
        }
        flipCount = 0;
    }

    private void toggle(boolean[] bits) {
        for (int i = 0; i < flipCount; i++) {
            bits[flips[i]] ^= true;
        }
    }

    private int findFlips() {
        int size = currentBits.length;
        int count = 0;
        for (int from = 0; ; count++) {
            int offset = Arrays.mismatch(currentBits, from, size, neighbourBits, from, size);
            if (offset < 0) {
                return count;
            }
            if (count == MOST_FLIPS_PRICED) {
                return UNKNOWN;
            }
            flips[count] = from + offset;
            from += offset + 1;
        }
    }

    private Solution price() {
        if (!pricerIsCurrent) {
            pricer.reset(currentBits);
            pricerIsCurrent = true;
        }
        meter.recordPrice(neighbour, pricer.price(flips, flipCount, meter.beginPrice(neighbour)), 1);
        return proposed();
    }
}
