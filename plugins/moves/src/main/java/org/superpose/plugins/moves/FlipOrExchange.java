package org.superpose.plugins.moves;

import java.util.random.RandomGenerator;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameters;
import org.superpose.api.search.Move;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** A flip that half the time keeps the number of ones, as in closing one facility to open another. */
@Extension
public final class FlipOrExchange extends SingleSpaceMove {
    private static final int NONE = -1;

    public FlipOrExchange() {
        super(
                Description.of("flip-or-exchange", "Flips one bit, and half the time also one of the other value")
                        .withNotes("A step of k does so k times."),
                SpaceKind.BINARY,
                1);
    }

    @Override
    public Move newMove(Space space, Parameters parameters) {
        return (point, step, random) -> {
            for (int left = Steps.count(step, space.size()); left > 0; left--) {
                applyOnce(point.bits(), random);
            }
        };
    }

    private static void applyOnce(boolean[] bits, RandomGenerator random) {
        int first = random.nextInt(bits.length);
        int second = random.nextBoolean() ? drawHolding(!bits[first], bits, random) : NONE;
        bits[first] ^= true;
        if (second != NONE) {
            bits[second] ^= true;
        }
    }

    /** Draws uniformly among the bits that hold a value. Guessing is quicker than counting unless they are rare. */
    private static int drawHolding(boolean value, boolean[] bits, RandomGenerator random) {
        for (int guesses = bits.length / 4; guesses > 0; guesses--) {
            int guess = random.nextInt(bits.length);
            if (bits[guess] == value) {
                return guess;
            }
        }
        int holding = 0;
        for (boolean bit : bits) {
            holding += bit == value ? 1 : 0;
        }
        if (holding == 0) {
            return NONE;
        }
        int index = -1;
        for (int toPass = random.nextInt(holding); toPass >= 0; toPass -= bits[index] == value ? 1 : 0) {
            index++;
        }
        return index;
    }
}
