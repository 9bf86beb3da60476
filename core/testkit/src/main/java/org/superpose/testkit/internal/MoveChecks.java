package org.superpose.testkit.internal;

import static org.superpose.testkit.internal.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.superpose.api.Parameters;
import org.superpose.api.search.Move;
import org.superpose.api.search.MoveOperator;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;
import org.superpose.api.space.Variable;
import org.superpose.internal.Points;
import org.superpose.internal.run.RandomStream;

/** What every move keeps to, on one kind of space. */
record MoveChecks(MoveOperator operator, SpaceKind kind) {
    private static final int TRIALS = 300;
    private static final double[] STEPS = {1, 1e-3, 0.5, 3, 1e3};

    Stream<Check> all() {
        return Stream.of(
                new Check(kind.id() + ": leaves the point in its space", this::staysInside),
                new Check(kind.id() + ": changes the point", this::changes),
                new Check(kind.id() + ": repeats from a seed", this::repeats));
    }

    private List<Point> walk(Space space) {
        Move move = operator.newMove(space, Parameters.of(operator.description(), Map.of()));
        RandomGenerator random = new RandomStream(space.size());
        Point point = space.newPoint();
        space.randomize(point, random);
        List<Point> visited = new ArrayList<>();
        for (int i = 0; i < TRIALS; i++) {
            move.apply(point, STEPS[i % STEPS.length], random);
            requireInside(space, point);
            visited.add(point.copy());
        }
        return visited;
    }

    private static void requireInside(Space space, Point point) {
        if (space.kind() == SpaceKind.PERMUTATION) {
            require(
                    Arrays.equals(
                            Arrays.stream(point.order()).sorted().toArray(),
                            space.newPoint().order()),
                    () -> "it made an order that is no permutation: " + Points.abridged(point));
        }
        Points.outsideBounds(space, point)
                .ifPresent(cause -> require(false, () -> "it made a point outside the box: " + cause));
    }

    private Space roomy() {
        return Landscape.space(kind, Math.max(Landscape.SIZE, operator.minimumSize()));
    }

    private void staysInside() {
        int least = Math.max(1, operator.minimumSize());
        for (int size : new int[] {least, least + 1, least + 2, least + 40}) {
            walk(Landscape.space(kind, size));
        }
        if (kind == SpaceKind.REAL && least <= 2) {
            walk(RealSpace.of(Variable.continuous("fixed", 3, 3), Variable.continuous("narrow", 1e6, 1e6 + 1e-3)));
        }
    }

    private void changes() {
        require(Set.copyOf(walk(roomy())).size() > 1, () -> "it never changed the point");
    }

    private void repeats() {
        List<Point> first = walk(roomy());
        require(
                first.equals(walk(roomy())),
                () ->
                        "the same seed gave two different walks: it has a random source of its own. Draw from the given one");
    }
}
