package org.superpose.plugins.aaa;

import java.util.List;
import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.InputException;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;

/** The Artificial Algae Algorithm. The paper leaves out every normalisation; the defaults follow its author's program. */
@Extension
public final class Aaa implements Algorithm {
    enum Friction {
        SCALED,
        UNSCALED,
        NONE
    }

    enum Growth {
        ADDED,
        LITERAL
    }

    enum Energy {
        SQUARED_RANK,
        RANK,
        EQUAL
    }

    enum Model {
        BIGGEST,
        BEST
    }

    static final Parameter<Integer> COLONIES = Parameter.integer("colonies", 40, "N, the number of colonies")
            .atLeast(3)
            .atMost(10_000);
    static final Parameter<Double> SHEAR = Parameter.real("shear", 2, "the shear force, which sets how far a move goes")
            .above(0);
    static final Parameter<Double> ENERGY_LOSS = Parameter.real(
                    "energy-loss", 0.3, "energy that a failed move costs; a successful one costs half")
            .above(0);
    static final Parameter<Double> ADAPTATION = Parameter.real(
                    "adaptation", 0.5, "chance in each cycle that the most starved colony adapts")
            .atLeast(0)
            .atMost(1);
    static final Parameter<Integer> TOURNAMENT = Parameter.integer(
                    "tournament", 2, "colonies drawn to choose the one that a move aims at")
            .atLeast(1);
    static final Parameter<Boolean> REEVALUATE = Parameter.flag(
            "re-evaluate", false, "evaluate a colony that reproduction or adaptation changed; else it keeps its value");
    static final Parameter<Friction> FRICTION = Parameter.choice(
            "friction", Friction.SCALED, "a colony's surface: scaled to [0, 1], as printed, or left out");
    static final Parameter<Growth> GROWTH = Parameter.choice(
            "growth", Growth.ADDED, "with the growth rate mu, a size is multiplied by 1 + mu, or by mu as printed");
    static final Parameter<Energy> ENERGY = Parameter.choice(
            "energy", Energy.SQUARED_RANK, "a colony's energy: by its rank in size, scaled to [0, 1], or 1 for all");
    static final Parameter<Boolean> MOVE_AT_ZERO =
            Parameter.flag("move-at-zero", true, "a colony whose energy is exactly 0 still moves");
    static final Parameter<Boolean> RESET_STARVATION =
            Parameter.flag("reset-starvation", false, "a colony that has adapted is no longer starved");
    static final Parameter<Model> ADAPT_TO =
            Parameter.choice("adapt-to", Model.BIGGEST, "the colony that a starved one approaches");
    static final Parameter<Boolean> ACCEPT_EQUAL =
            Parameter.flag("accept-equal", true, "a move to an equally good point succeeds");

    @Override
    public Description description() {
        return Description.of("aaa", "Artificial algae: colonies that change three variables at a time")
                .withParameters(List.of(COLONIES, SHEAR, ENERGY_LOSS, ADAPTATION, TOURNAMENT, REEVALUATE))
                .withParameters(
                        List.of(FRICTION, GROWTH, ENERGY, MOVE_AT_ZERO, RESET_STARVATION, ADAPT_TO, ACCEPT_EQUAL))
                .withNotes("""
                        Uymaz, Tezel and Yel (2015), "Artificial algae algorithm (AAA) for nonlinear global \
                        optimization". Colonies swim in helices around better ones, and those that do well grow and \
                        get more moves. It is strong where variables can be improved a few at a time, with constraints \
                        too, and weaker on rotated functions. Each move builds on the last, so one run uses one thread.""");
    }

    @Override
    public Set<SpaceKind> spaces() {
        return Set.of(SpaceKind.REAL);
    }

    @Override
    public Parameters configure(Parameters parameters, Space space) {
        int colonies = parameters.get(COLONIES);
        if (parameters.get(TOURNAMENT) >= colonies) {
            throw new InputException("tournament of aaa must be below colonies (" + colonies
                    + "), or the best colony would find no other to aim at.");
        }
        return parameters;
    }

    @Override
    public void search(Run run) {
        Culture culture = new Culture(run);
        while (run.isActive()) {
            culture.cycle();
        }
    }
}
