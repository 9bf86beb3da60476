package org.superpose.experiment.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.backend.Backend;
import org.superpose.api.backend.Job;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.FunctionProblem;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.Fitness;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.SpaceKind;
import org.superpose.api.text.TextFile;
import org.superpose.testkit.internal.PluginJar;

/** Small extensions for the tests. They are on the class path, so a worker gets them too. */
public final class Toys {
    private static PluginJar stranger;

    private Toys() {}

    /** Draws points at random. */
    @Extension
    public static final class Sampler implements Algorithm {
        static final Parameter<Double> SHRINK =
                Parameter.real("shrink", 1, "factor towards the origin").above(0);
        static final Parameter<Double> RISK = Parameter.real("risk", 0, "chance that a run throws");

        @Override
        public Description description() {
            return Description.of("sampler", "Draws points", SHRINK, RISK);
        }

        @Override
        public Set<SpaceKind> spaces() {
            return Set.of(SpaceKind.REAL);
        }

        @Override
        public void search(Run run) {
            Solution solution = run.newSolution();
            if (run.random().nextDouble() < run.parameters().get(RISK)) {
                throw new IllegalStateException("bad luck");
            }
            while (run.isActive()) {
                run.randomize(solution);
                Arrays.setAll(
                        solution.reals(),
                        i -> solution.reals()[i] * run.parameters().get(SHRINK));
                run.evaluate(solution);
            }
        }
    }

    /** Stands in for the default handler. The samplers compare nothing. */
    @Extension
    public static final class Handler implements ConstraintHandler {
        @Override
        public Description description() {
            return Description.of("deb", "Ranks by violation");
        }

        @Override
        public Fitness newFitness(Parameters parameters) {
            return Solution::violation;
        }
    }

    /** A problem of each kind, and one whose centre is the number in a file. */
    @Extension
    public static final class Family implements ProblemFamily {
        static final Parameter<Double> CENTRE = Parameter.real("centre", 0, "where the optimum is");
        static final DataSet DATA = new DataSet("toy", "test data", List.of());

        @Override
        public Description description() {
            return Description.of("toy", "Toy problems", CENTRE);
        }

        @Override
        public List<String> names() {
            return List.of("sphere", "gain", "walled", "bits", "data");
        }

        @Override
        public Map<String, List<String>> suites() {
            return Map.of("smooth", List.of("sphere", "gain"));
        }

        @Override
        public Problem open(ProblemRequest request) {
            RealSpace box = RealSpace.box(request.dimension().orElse(2), -1, 1);
            return switch (request.name()) {
                case "sphere" -> sphere(box, request.options().get(CENTRE)).withBestKnown(0);
                case "gain" ->
                    Problem.maximize(box, x -> 10 - squares(x, 0))
                            .withBestKnown(10)
                            .threadSafe();
                case "walled" -> sphere(box, 0).subjectTo(x -> 0.5 - x[0]);
                case "bits" -> Problem.minimize(new BinarySpace(3), bits -> bits[0] ? 1 : 0);
                case "data" -> sphere(box, numberIn(request.dataFile(DATA, "toy/centre.txt")));
                default -> sphere(box, numberIn(request.file().orElseThrow(request::unknownName)));
            };
        }

        private static double numberIn(Path file) {
            return Double.parseDouble(TextFile.read(file).text());
        }

        private static FunctionProblem<double[]> sphere(RealSpace box, double centre) {
            return Problem.minimize(box, x -> squares(x, centre)).threadSafe();
        }

        private static double squares(double[] x, double centre) {
            return Arrays.stream(x)
                    .map(value -> (value - centre) * (value - centre))
                    .sum();
        }
    }

    /** Writes a plugin with the algorithm {@code stranger}. Each build has another digest. */
    static void pluginJar(Path folder, String build) throws IOException {
        if (stranger == null) {
            stranger = PluginJar.of("stranger").compiling("stranger", PluginJar.algorithm("stranger", ""));
        }
        stranger.declaring("Build", build).writeTo(folder.resolve("stranger.jar"));
    }

    /** Returns a backend with the id {@code test} and the parameter {@code master}. */
    static Backend backend(Behaviour behaviour) {
        return new Backend() {
            @Override
            public Description description() {
                return Description.of("test", "Does what a test says", Parameter.text("master", "an address"));
            }

            @Override
            public void execute(Job job) {
                try {
                    behaviour.execute(job);
                } catch (Exception e) {
                    throw new IllegalStateException(e.getMessage(), e);
                }
            }
        };
    }

    interface Behaviour {
        void execute(Job job) throws Exception;
    }
}
