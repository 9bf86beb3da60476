package org.superpose.plugins.moves;

import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameters;
import org.superpose.api.search.Move;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** The plain neighbour of a bit string. */
@Extension
public final class Flip extends SingleSpaceMove {
    public Flip() {
        super(
                Description.of("flip", "Flips one bit").withNotes("A step of k flips k times, perhaps one bit twice."),
                SpaceKind.BINARY,
                1);
    }

    @Override
    public Move newMove(Space space, Parameters parameters) {
        return (point, step, random) -> {
            boolean[] bits = point.bits();
            for (int left = Steps.count(step, bits.length); left > 0; left--) {
                bits[random.nextInt(bits.length)] ^= true;
            }
        };
    }
}
