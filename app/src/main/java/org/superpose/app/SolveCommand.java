package org.superpose.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.superpose.NamedProblem;
import org.superpose.Progress;
import org.superpose.Result;
import org.superpose.ResultFile;
import org.superpose.Solve;
import org.superpose.Summary;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;
import org.superpose.api.problem.Problem;
import org.superpose.experiment.internal.report.SolveReport;
import org.superpose.internal.Answers;
import org.superpose.internal.run.Limits;
import org.superpose.internal.text.Csv;
import org.superpose.internal.text.WholeFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves one problem. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Command(
        description = "Search for the best point of a problem.",
        footer = {
            "",
            "Without a limit a run gets 20,000 evaluations per variable, at most 2,000,000 (50 times that where",
            "insertions are priced) and at most 20 s. Ctrl-C prints the best so far."
        })
final class SolveCommand extends Subcommand {
    @CommandLine.Parameters(
            paramLabel = "PROBLEM",
            description = "family:name[@dimension], family:path or a formula file.")
    String problemId;

    @Mixin
    ProblemOptions problemOptions = new ProblemOptions();

    @Option(
            names = {"-a", "--algorithm"},
            paramLabel = "ID",
            description = "The algorithm; see 'superpose list algorithms'.")
    @Nullable
    String algorithm;

    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "NAME=VALUE",
            description = "A parameter of the algorithm, of a member (ID.NAME) or of the handler (constraints.NAME).")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--constraints", paramLabel = "ID", description = "The constraint handler.")
    @Nullable
    String handler;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The budget of each run.")
    @Nullable
    Long evaluations;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "The time limit of each run, such as 10s or 2m.")
    @Nullable
    Duration time;

    @Option(names = "--target", paramLabel = "VALUE", description = "End a run once it is this good.")
    @Nullable
    Double target;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The first run's seed; run i has S+i (default: drawn and shown).")
    @Nullable
    Long seed;

    @Option(names = "--runs", paramLabel = "R", description = "The number of runs (default: 1).")
    int runs = 1;

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "The threads that the runs share (default: all cores; 1 for a program).")
    @Nullable
    Integer threads;

    @Option(names = "--start", paramLabel = "RESULT.json", description = "Start from the best run of a stored result.")
    @Nullable
    Path start;

    @Option(
            names = "--journal",
            paramLabel = "FILE",
            description = "Record each evaluation, and resume from those recorded.")
    @Nullable
    Path journal;

    @Option(names = "--accept-changes", description = "Go on with a journal although the problem's files have changed.")
    boolean acceptChanges;

    @Option(names = "--answer", paramLabel = "FILE.csv", description = "Write the best answer as a spreadsheet.")
    @Nullable
    Path answer;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write a page that shows the answer and the convergence.")
    @Nullable
    Path report;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    boolean json;

    private final Set<String> warned = new HashSet<>();

    @Override
    int run(Superpose superpose) throws IOException {
        NamedProblem named = open(superpose, problemId, problemOptions.values);
        Solve solve = configure(superpose.solve(named), named.problem());
        solve.setup();
        requireSafeOutputs(named, answer, report);
        noteDefaultLimits(named.problem());
        List<Result> results = search(solve);
        if (json) {
            out().println(ResultFile.toJson(results));
        } else {
            new ResultText(out()).print(results);
        }
        Result best = Summary.bestOf(results);
        if (best.hasPoint() && !best.feasible()) {
            warn("no feasible point was found. The result is the least violating one.");
        }
        if (answer != null && best.hasPoint()) {
            WholeFiles.write(answer, Csv.of(Answers.table(named.problem(), best.point())));
        }
        if (report != null) {
            WholeFiles.write(report, SolveReport.html(results));
        }
        return reportFailures(results);
    }

    private Solve configure(Solve solve, Problem problem) {
        solve.parameters(parameters);
        Optional.ofNullable(algorithm).ifPresent(solve::algorithm);
        Optional.ofNullable(handler).ifPresent(solve::constraints);
        Optional.ofNullable(evaluations).ifPresent(solve::evaluations);
        Optional.ofNullable(time).ifPresent(solve::time);
        Optional.ofNullable(target).ifPresent(solve::target);
        Optional.ofNullable(seed).ifPresent(solve::seed);
        Optional.ofNullable(threads).ifPresent(solve::threads);
        Optional.ofNullable(journal).ifPresent(solve::journal);
        Optional.ofNullable(start).ifPresent(file -> solve.start(ResultFile.bestPoint(file, problem.space())));
        return acceptChanges ? solve.acceptChanges() : solve;
    }

    /** Refuses, before any work is spent, an output that cannot be written or that would replace another file of the run. */
    private void requireSafeOutputs(NamedProblem named, @Nullable Path... outputs) throws IOException {
        List<Path> taken = new ArrayList<>(named.files());
        Stream.of(start, journal).filter(Objects::nonNull).forEach(taken::add);
        for (Path output : Arrays.stream(outputs).filter(Objects::nonNull).toList()) {
            WholeFiles.requireWritable(output);
            for (Path other : taken) {
                boolean bothExist = Files.exists(output) && Files.exists(other);
                if (bothExist
                        ? Files.isSameFile(output, other)
                        : output.toAbsolutePath()
                                .normalize()
                                .equals(other.toAbsolutePath().normalize())) {
                    throw new InputException(
                            output + " is a file that this run uses already. Name another for the output.");
                }
            }
            taken.add(output);
        }
    }

    private void noteDefaultLimits(Problem problem) {
        if (evaluations == null && time == null) {
            Limits limits = Limits.byDefault(problem, Double.NEGATIVE_INFINITY);
            note(
                    "no limit was given, so a run gets %,d evaluations and at most %d s. Set one with --evaluations or --time."
                            .formatted(limits.evaluations(), TimeUnit.NANOSECONDS.toSeconds(limits.nanos())));
        }
    }

    private List<Result> search(Solve solve) {
        Interrupts.onInterrupt(solve::cancel);
        try (ProgressLine line = new ProgressLine(err())) {
            return solve.listener(progress -> show(progress, line)).runs(runs);
        }
    }

    private void show(Progress progress, ProgressLine line) {
        for (String warning : progress.warnings()) {
            if (warned.add(warning)) {
                line.erase();
                warn(warning);
            }
        }
        String best = Double.isNaN(progress.objective())
                ? "no value yet"
                : "best " + Numbers.rounded(progress.objective(), ResultText.DIGITS)
                        + (progress.feasible() ? "" : " (infeasible)");
        line.show(progress.share(), progress.elapsed(), best);
    }

    private int reportFailures(List<Result> results) {
        List<Result> failed =
                results.stream().filter(result -> result.error().isPresent()).toList();
        for (Result result : failed) {
            String which = results.size() == 1 ? "" : "seed " + result.seed() + ": ";
            err().println("error: " + which + Columns.printable(result.error().orElseThrow()));
            if (verbose) {
                result.failure().ifPresent(failure -> failure.printStackTrace(err()));
            }
        }
        return failed.isEmpty() ? Main.DONE : Main.FAILED;
    }
}
