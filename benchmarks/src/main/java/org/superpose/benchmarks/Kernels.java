package org.superpose.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.superpose.Superpose;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.FlipPricer;
import org.superpose.api.problem.InsertionPricer;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.Point;
import org.superpose.internal.run.Readings;

/** The problems' kernels under JMH, taken from the real plugin jars and called without a run. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the states up.
public class Kernels {
    private static final int POINTS = 256;

    static void measure(Lab lab) throws RunnerException {
        lab.report().table("Kernels", "kernel", "problem", "ns per call", "99.9% interval");
        OptionsBuilder options = new OptionsBuilder();
        options.include(Kernels.class.getName()).verbosity(VerboseMode.SILENT).shouldFailOnError(true);
        for (RunResult result : new Runner(options.build()).run()) {
            var time = result.getPrimaryResult();
            lab.report()
                    .row(
                            time.getLabel(),
                            "`" + result.getParams().getParam("id") + "`",
                            time.getScore(),
                            "±" + Report.text(time.getScoreError()));
        }
    }

    /** A problem and random points of it, too many for the processor to learn their branches. */
    @State(Scope.Thread)
    public abstract static class Sample {
        private final Superpose superpose = Lab.openDistribution();
        private final Point[] points = new Point[POINTS];
        private int next;
        Evaluation evaluation;

        final Problem open(String id) {
            Problem problem = superpose.open(id).problem();
            evaluation = Readings.standalone(new double[problem.constraints().size()], false);
            Random random = new Random(1);
            for (int i = 0; i < POINTS; i++) {
                points[i] = problem.space().newPoint();
                problem.space().randomize(points[i], random);
            }
            return problem;
        }

        final Point nextPoint() {
            next = (next + 1) % POINTS;
            return points[next];
        }

        @TearDown
        public void close() {
            superpose.close();
        }
    }

    /** A full evaluation. */
    public static class Evaluating extends Sample {
        @Param({"cec2020:f9@10", "cec2013:f2@50", "pfsp:ta051", "uflp:cap131", "rcpsp:j301_1"})
        public String id;

        private Evaluator evaluator;

        @Setup
        public void setUp() {
            evaluator = open(id).newEvaluator();
        }
    }

    /** The prices of all places of one job, with no head or tail left from the call before. */
    public static class Inserting extends Sample {
        @Param("pfsp:ta051")
        public String id;

        private InsertionPricer pricer;
        private double[] prices;

        @Setup
        public void setUp() {
            pricer = open(id).newInsertionPricer().orElseThrow();
            prices = new double[nextPoint().size()];
        }
    }

    /** The price of each bit's flip in turn. */
    public static class Flipping extends Sample {
        @Param("uflp:cap131")
        public String id;

        private final int[] flips = {0};
        private FlipPricer pricer;
        private int size;

        @Setup
        public void setUp() {
            pricer = open(id).newFlipPricer().orElseThrow();
            pricer.reset(nextPoint().bits());
            size = nextPoint().size();
        }
    }

    @Benchmark
    public double evaluation(Evaluating state) {
        return state.evaluator.evaluate(state.nextPoint(), state.evaluation);
    }

    @Benchmark
    public double[] allInsertions(Inserting state) {
        state.pricer.price(state.nextPoint().order(), state.prices.length - 1, state.prices);
        return state.prices;
    }

    @Benchmark
    public double flip(Flipping state) {
        state.flips[0] = (state.flips[0] + 1) % state.size;
        return state.pricer.price(state.flips, 1, state.evaluation);
    }
}
