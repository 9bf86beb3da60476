package org.superpose.plugins.pso;

import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.SpaceKind;

/** Kennedy and Eberhart's particle swarm, with the constriction of Clerc and Kennedy written as an inertia weight. */
@Extension
final class ParticleSwarm implements Algorithm {
    /** Whose best points a particle knows. */
    enum Topology {
        GLOBAL,
        RING
    }

    static final Parameter<Integer> PARTICLES =
            Parameter.integer("particles", 40, "size of the swarm").atLeast(2).atMost(100_000);
    static final Parameter<Double> INERTIA = Parameter.real(
                    "inertia", 0.7298, "share of its velocity that a particle keeps")
            .atLeast(0)
            .atMost(1);
    static final Parameter<Double> COGNITIVE = Parameter.real(
                    "cognitive", 1.49618, "pull of a particle's own best point")
            .atLeast(0)
            .atMost(4);
    static final Parameter<Double> SOCIAL = Parameter.real("social", 1.49618, "pull of its neighbours' best point")
            .atLeast(0)
            .atMost(4);
    static final Parameter<Topology> TOPOLOGY = Parameter.choice(
            "topology", Topology.GLOBAL, "a particle's neighbours: the whole swarm, or the two beside it");

    @Override
    public Description description() {
        return Description.of(
                        "pso", "Particle swarm with constriction", PARTICLES, INERTIA, COGNITIVE, SOCIAL, TOPOLOGY)
                .withNotes("""
                        Kennedy and Eberhart (1995), with the constants of Clerc and Kennedy (2002), IEEE Transactions
                        on Evolutionary Computation 6, 58-73. The swarm moves at once and is evaluated as one batch.
                        A particle that hits a bound stops there and turns back at half its speed.
                        topology=ring is slower, and less often caught by a local optimum.
                        """);
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.REAL);
    }

    @Override
    public void search(Run run) {
        Swarm swarm = new Swarm(run);
        while (run.isActive()) {
            swarm.fly();
        }
    }
}
