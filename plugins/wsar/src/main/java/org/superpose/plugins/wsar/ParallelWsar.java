package org.superpose.plugins.wsar;

import java.util.List;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.InputException;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Run;
import org.superpose.api.space.Space;

/** The coalition p-WSAR: searchers improve the solutions in parallel, and WSAR mixes what they found. */
@Extension
public final class ParallelWsar implements Algorithm {
    static final Parameter<List<String>> MEMBERS = Parameter.algorithms(
            "members", List.of("rs", "ta", "gd", "gs", "sa"), "the searchers, which fill the seats in turn");
    static final Parameter<Integer> MIN_PATIENCE = Parameter.integer(
                    "min-patience", 250, "least number of evaluations without improvement that end a seat's round")
            .atLeast(1);
    static final Parameter<Integer> MAX_PATIENCE = Parameter.integer(
                    "max-patience", 1000, "greatest such number; each seat draws its own in each round")
            .atLeast(1);

    @Override
    public Description description() {
        return Description.of("p-wsar", "A coalition of searchers that run in parallel under WSAR", MEMBERS)
                .withParameters(Settings.all(5))
                .withParameters(List.of(MIN_PATIENCE, MAX_PATIENCE))
                .withNotes("""
                        From the thesis "Coalition of metaheuristics through parallel computing for solving complex \
                        optimization problems". In each round every solution is dealt to a searcher, and then all make \
                        one step of wsar. Any algorithm can be a member, and takes its parameters as in sa.rate=0.9. \
                        A round costs some thousands of evaluations, so it suits cheap objectives.""");
    }

    @Override
    public Parameters configure(Parameters parameters, Space space) {
        int least = parameters.get(MIN_PATIENCE);
        int most = parameters.get(MAX_PATIENCE);
        if (least > most) {
            throw new InputException("min-patience of p-wsar (" + least + ") is above max-patience (" + most + ").");
        }
        return Settings.configure(seatEveryMember(parameters), space);
    }

    private static Parameters seatEveryMember(Parameters parameters) {
        int members = parameters.get(MEMBERS).size();
        int seats = parameters.get(Settings.SOLUTIONS);
        if (members <= seats || !parameters.isGiven(MEMBERS)) {
            return parameters;
        }
        if (parameters.isGiven(Settings.SOLUTIONS)) {
            throw new InputException("p-wsar has " + members + " members but only " + seats
                    + " solutions, so some would never search. Raise 'solutions' or name fewer members.");
        }
        return parameters.with(Settings.SOLUTIONS, members);
    }

    @Override
    public void search(Run run) {
        Seats seats = run.state(Seats.class, Seats::new);
        Controller controller = new Controller(run);
        while (run.isActive()) {
            seats.improve(controller.population());
            controller.iterate();
        }
    }
}
