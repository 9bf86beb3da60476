package org.superpose.app;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.superpose.Judgement;
import org.superpose.NamedProblem;
import org.superpose.ResultFile;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.space.Point;
import org.superpose.api.text.TextFile;
import org.superpose.internal.Answers;
import org.superpose.internal.Points;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;
import org.superpose.internal.run.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Judges given points. */
@Command(description = "Judge a point as it is, or each row of a file.")
final class EvaluateCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "PROBLEM", arity = "0..1", description = "As for solve.")
    @Nullable
    String problemId;

    @Mixin
    ProblemOptions problemOptions = new ProblemOptions();

    @Option(
            names = "--x",
            paramLabel = "VALUES",
            description = "The point: its variables, its bits, or an order from 1.")
    @Nullable
    String values;

    @Option(
            names = "--solution",
            paramLabel = "RESULT.json",
            description = "Take the point from a stored result's best run.")
    @Nullable
    Path solution;

    @Option(
            names = "--batch",
            paramLabel = "FILE.tsv",
            description = "Judge each row of the columns problem and x; print a JSON object a row.")
    @Nullable
    Path batch;

    @Option(names = "--no-noise", description = "Switch a noisy objective's noise off.")
    boolean noNoise;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    private @Nullable NamedProblem lastOpened;

    @Override
    int run(Superpose superpose) {
        long sources =
                Stream.of(values, solution, batch).filter(Objects::nonNull).count();
        if (sources != 1 || (batch == null) == (problemId == null)) {
            throw new InputException("give a PROBLEM with one of --x and --solution, or else --batch alone.");
        }
        return batch == null
                ? evaluateOne(superpose, Objects.requireNonNull(problemId))
                : evaluateBatch(superpose, TextFile.read(batch));
    }

    private int evaluateOne(Superpose superpose, String id) {
        NamedProblem named = open(superpose, id, problemOptions.values);
        Problem problem = named.problem();
        Point point = solution == null
                ? Points.parse(problem.space(), Objects.requireNonNull(values))
                : ResultFile.bestPoint(solution, problem.space());
        Judgement judged = judge(superpose, problem, point, "");
        if (json) {
            out().println(fieldsOf(judged)
                    .with("format", 1)
                    .with("problem", named.id())
                    .with("x", Points.toPlain(problem.space(), judged.point()))
                    .with("details", judged.error().isEmpty() ? Answers.details(problem, judged) : Map.of()));
        } else if (judged.error().isEmpty()) {
            new PointText(out(), problem, judged).print(new Columns().row("problem", named.id()));
        }
        judged.error().ifPresent(error -> err().println("error: the evaluation failed: " + Columns.printable(error)));
        return judged.error().isEmpty() ? Main.DONE : Main.FAILED;
    }

    private Judgement judge(Superpose superpose, Problem problem, Point point, String place) {
        Judgement judged =
                noNoise ? superpose.evaluateWithoutNoise(problem, point) : superpose.evaluate(problem, point);
        judged.warnings().forEach(warning -> note(place + warning));
        return judged;
    }

    private static JsonObject fieldsOf(Judgement judged) {
        JsonObject fields = Json.object()
                .with("objective", judged.objective())
                .with("feasible", judged.feasible())
                .with("violation", judged.violation())
                .with("constraints", judged.constraints());
        judged.error().ifPresent(error -> fields.with("error", error));
        return fields;
    }

    /** A row that cannot be judged has its error in its place, and the others go on. */
    private int evaluateBatch(Superpose superpose, TextFile file) {
        for (BatchFile.Row row : BatchFile.read(file)) {
            try {
                if (lastOpened == null || !lastOpened.id().equals(row.problem())) {
                    lastOpened = open(superpose, row.problem(), problemOptions.values);
                }
                Problem problem = lastOpened.problem();
                out().println(fieldsOf(judge(
                        superpose, problem, Points.parse(problem.space(), row.x()), "line " + row.line() + ": ")));
            } catch (InputException e) {
                out().println(Json.object()
                        .with(
                                "error",
                                file.error(row.line(), Failures.describe(e)).getMessage()));
            }
        }
        return Main.DONE;
    }
}
