package org.superpose.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.superpose.api.Constraint;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.Construction;
import org.superpose.api.search.Member;
import org.superpose.api.search.Move;
import org.superpose.api.search.Offer;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.search.Walk;
import org.superpose.api.space.Space;
import org.superpose.internal.setup.Recipe;

/** What an algorithm sees of a run: the whole of it, or a member's part. */
final class Part implements Run {
    private final Arena arena;
    private final Recipe recipe;
    private final @Nullable Part parent;
    private final RandomStream random;
    private final Ranking ranking;
    private final Tally tally;
    private final Meter meter;
    private final Batches batches;
    private final Rounds rounds;
    private final Candidate start;
    private final Map<Class<?>, Object> states = new HashMap<>();
    private boolean hasStart;
    private long seats;
    private double shareOfTimeAtStart;
    private @Nullable FullWalk walk;
    private @Nullable Insertions insertions;
    private @Nullable Construction construction;

    Part(Arena arena, Recipe recipe, @Nullable Part parent, long key, int worker) {
        this.arena = arena;
        this.recipe = recipe;
        this.parent = parent;
        random = new RandomStream(key);
        ranking = new Ranking(arena.configuration().newFitness().orElse(null));
        tally = new Tally(arena, ranking, parent != null);
        meter = new Meter(arena, tally, key, worker);
        batches = new Batches(arena, meter);
        rounds = new Rounds(arena, meter);
        start = arena.newCandidate();
    }

    /** Lets the algorithm search until it returns or is stopped. */
    void search() {
        shareOfTimeAtStart = arena.control().shareOfTime();
        try {
            if (tally.isActive()) {
                recipe.algorithm().search(this);
            }
        } catch (RunOver over) {
            return; // The usual end.
        }
    }

    void setStart(@Nullable Solution given) {
        hasStart = given != null;
        if (given != null) {
            start.copyFrom(given);
        }
    }

    Meter meter() {
        return meter;
    }

    Tally tally() {
        return tally;
    }

    Rounds rounds() {
        return rounds;
    }

    @Override
    public Space space() {
        return arena.space();
    }

    @Override
    public List<Constraint> constraints() {
        return arena.constraints();
    }

    @Override
    public Parameters parameters() {
        return recipe.parameters();
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public boolean offers(Offer offer) {
        return meter.offers(offer);
    }

    @Override
    public boolean isActive() {
        return tally.isActive();
    }

    @Override
    public long evaluations() {
        return tally.spent;
    }

    @Override
    public long remaining() {
        return tally.remaining();
    }

    @Override
    public long expectedRemaining() {
        if (tally.share != UNLIMITED) {
            return tally.remaining();
        }
        double now = arena.control().shareOfTime();
        return (long) ((double) tally.spent * (1 - now) / (now - shareOfTimeAtStart));
    }

    @Override
    public int threads() {
        return arena.workers().size();
    }

    @Override
    public double progress() {
        return tally.share == UNLIMITED ? arena.control().shareOfTime() : (double) tally.spent / (double) tally.share;
    }

    @Override
    public long patience() {
        return tally.patience;
    }

    @Override
    public Solution newSolution() {
        return arena.newCandidate();
    }

    @Override
    public Solution[] newSolutions(int count) {
        Solution[] solutions = new Solution[count];
        for (int i = 0; i < count; i++) {
            solutions[i] = arena.newCandidate();
        }
        return solutions;
    }

    @Override
    public boolean copyStart(Solution into) {
        if (hasStart) {
            into.copyFrom(start);
        }
        return hasStart;
    }

    @Override
    public boolean copyBest(Solution into) {
        boolean known = !tally.best.isFailed();
        if (known) {
            into.copyFrom(tally.best);
        }
        return known;
    }

    @Override
    public void evaluate(Solution solution) {
        meter.evaluate((Candidate) solution);
    }

    @Override
    public void evaluate(Solution[] batch, int count) {
        batches.evaluate(batch, count);
    }

    @Override
    public int compare(Solution a, Solution b) {
        return ranking.compare(a, b);
    }

    @Override
    public double difference(Solution a, Solution b) {
        return ranking.difference(a, b);
    }

    @Override
    public void fitness(Solution[] group, double[] into) {
        ranking.fitness(group, into);
    }

    @Override
    public void rank(Solution[] group, int count, int[] into) {
        ranking.rank(group, count, into);
    }

    @Override
    public void endIteration(Solution[] population, int count) {
        ranking.endIteration(population, count);
    }

    @Override
    public List<Move> moves(Parameter<List<String>> ids) {
        return arena.configuration().newMoves(parameters().get(ids));
    }

    @Override
    public Walk walkFrom(Solution from) {
        if (walk == null) {
            walk = FullWalk.of(arena, meter, ranking, random);
        }
        walk.startAt(from);
        return walk;
    }

    @Override
    public void insertBest(Solution solution, int length) {
        if (insertions == null) {
            insertions = new Insertions(arena, meter, ranking, random);
        }
        insertions.insertBest((Candidate) solution, length);
    }

    @Override
    public boolean construct(Solution into) {
        // A construction by insertions that is cut short leaves no complete order behind.
        long insertionsOfAll = space().size() * (space().size() + 1L) / 2;
        if (!offers(Offer.CONSTRUCTION) || (offers(Offer.INSERTION_PRICES) && remaining() < insertionsOfAll)) {
            return false;
        }
        if (construction == null) {
            construction = arena.problem().construction().orElseThrow();
        }
        construction.build(into, this);
        return true;
    }

    @Override
    public boolean improve(Solution solution) {
        return meter.improve((Candidate) solution);
    }

    @Override
    public Member member(String id, Map<String, ?> defaults) {
        Recipe member = arena.configuration().member(id, defaults, lineage());
        return new Seat(id, new Part(arena, member, this, RandomStream.derive(meter.key(), seats++), meter.worker()));
    }

    private List<String> lineage() {
        List<String> ids = parent == null ? new ArrayList<>() : parent.lineage();
        ids.add(recipe.id());
        return ids;
    }

    @Override
    public void runRound(List<Member> members) {
        rounds.run(members);
    }

    @Override
    public <T> T state(Class<T> type, Function<Run, T> create) {
        T state = type.cast(states.get(type));
        if (state == null) {
            state = create.apply(this);
            states.put(type, state);
        }
        return state;
    }
}
