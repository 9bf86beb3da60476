package org.superpose.app;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.superpose.Solve;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.experiment.internal.audit.Audit;
import org.superpose.experiment.internal.audit.CentreBias;
import org.superpose.experiment.internal.audit.Protocol;
import org.superpose.experiment.internal.page.Figures;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Tests an algorithm for a pull towards the centre of the box. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(
        description = "Test whether an algorithm is drawn to the centre of the box.",
        footer = {
            "",
            "It runs a suite of functions as they are, and with their optima moved off the centre. The status is 0",
            "whatever the verdict."
        })
final class AuditCommand extends Subcommand {
    private static final int MOST_RUNS = 10_000;

    @CommandLine.Parameters(paramLabel = "ALGORITHM", description = "An algorithm that searches real vectors.")
    String algorithm;

    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "NAME=VALUE",
            description = "A parameter of the algorithm.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--runs", paramLabel = "R", description = "The runs on each function and each shifted one.")
    @Nullable
    Integer runs;

    @Option(names = "--seed", paramLabel = "S", description = "The first run's seed (default: 1).")
    int seed = 1;

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "The threads that the runs share (default: all cores).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Override
    int run(Superpose superpose) throws IOException {
        if (runs != null && (runs < 1 || runs > MOST_RUNS)) {
            throw new InputException("the number of runs must be in [1, " + MOST_RUNS + "], not " + runs + ".");
        }
        Protocol protocol =
                runs == null ? Protocol.shipped() : Protocol.shipped().withRuns(runs);
        UnaryOperator<Solve> settings =
                solve -> solve.algorithm(algorithm).parameters(parameters).threads(threads);
        CentreBias found;
        try (ExperimentProgress progress = new ExperimentProgress(this)) {
            found = new Audit(superpose, protocol, settings, progress).run(seed);
        }
        if (json) {
            out().println(found.json());
        } else {
            print(found);
        }
        return Main.DONE;
    }

    private void print(CentreBias found) {
        Columns table = new Columns().row("problem", "error", "shifted error", "ratio");
        for (CentreBias.Errors errors : found.problems()) {
            table.row(
                    errors.problem(),
                    CentreBias.figure(errors.unshifted()),
                    CentreBias.figure(errors.shifted()),
                    CentreBias.figure(errors.ratio()));
        }
        table.print(out(), "");
        Protocol protocol = found.protocol();
        out().printf(
                        "%nGeometric means of %s of %s, with errors floored at %s.%n",
                        Figures.count(protocol.runs(), "run"),
                        Figures.count(protocol.evaluations(), "evaluation"),
                        Figures.value(protocol.floor()));
        out().println(found.verdict());
    }
}
