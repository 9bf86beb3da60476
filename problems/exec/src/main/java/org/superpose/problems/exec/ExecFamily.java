package org.superpose.problems.exec;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.superpose.api.Constraint;
import org.superpose.api.Description;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.problem.Sense;
import org.superpose.api.space.RealSpace;
import org.superpose.api.text.YamlNode;
import org.superpose.api.text.YamlVariables;

/** Opens a YAML file that names a program. It claims no file ending, so only the prefix {@code exec:} starts one. */
@Extension
public final class ExecFamily implements ProblemFamily {
    private static final int NEWEST_FORMAT = 1;
    private static final int MOST_CONSTRAINTS = 100_000;
    private static final String KEPT_ALIVE = "kept-alive";
    private static final String PER_POINT = "per-point";

    private final WorkerNumbers workers = new WorkerNumbers();

    @Override
    public Description description() {
        return Description.of("exec", "Your own problem, computed by any program")
                .withNotes("""
                        Solve it as exec:simulator.yaml, with --evaluations or --time:

                          variables:
                            r: {min: 1, max: 10}
                            metal: {values: [steel, titanium]}
                          command: [python3, sim.py]   # no shell; run in the file's folder
                          sense: maximize              # default: minimize
                          constraints: 2               # their number, or a list of names; g <= 0 holds
                          timeout: 30s                 # for one evaluation; default: none

                        The program stays alive, reads one JSON object a line, and answers and flushes one line: a
                        number, or {"objective": 4.2, "constraints": [-1.0, 0.3]}. With 'mode: per-point' it is started
                        for each point, gets the values as arguments, and the last number that it prints is the objective.
                        """);
    }

    @Override
    public Problem open(ProblemRequest request) {
        Path path = request.file().orElseThrow(request::unknownName);
        YamlNode file = YamlNode.read(path).requireFormat(NEWEST_FORMAT);
        for (Sense sense : Sense.values()) {
            if (file.find(sense.id()).isPresent()) {
                throw file.keyError(
                        sense.id(),
                        "a program gives the objective here, so write 'sense: " + sense.id()
                                + "'. For a file of formulas, leave out the prefix 'exec:'.");
            }
        }
        file.allowOnly("format", "variables", "command", "mode", "sense", "constraints", "timeout");
        RealSpace space = YamlVariables.read(file.get("variables"), YamlNode::number);
        boolean perPoint = file.choice("mode", KEPT_ALIVE, PER_POINT).equals(PER_POINT);
        Command command =
                Command.read(file.get("command"), path.toAbsolutePath().resolveSibling(""), space, perPoint);
        command.files().forEach(request::dependOn);
        boolean maximize = file.choice("sense", "minimize", "maximize").equals("maximize");
        return new ExecProblem(
                space,
                maximize ? Sense.MAXIMIZE : Sense.MINIMIZE,
                file.find("constraints").map(ExecFamily::constraints).orElse(List.of()),
                new Program(command, perPoint, file.find("timeout").map(YamlNode::duration), workers, new Health()));
    }

    private static List<Constraint> constraints(YamlNode node) {
        Stream<String> names = node.isList()
                ? node.items().stream().map(YamlNode::text)
                : LongStream.rangeClosed(1, node.wholeNumber(0, MOST_CONSTRAINTS))
                        .mapToObj(i -> "g" + i);
        return names.map(Constraint::inequality).toList();
    }
}
