package org.superpose.problems.formula;

import java.util.List;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.Numbers;
import org.superpose.api.Parameter;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.text.YamlNode;

/** Opens a YAML file of variables, formulas and constraints. */
@Extension
public final class FormulaFamily implements ProblemFamily {
    static final double DEFAULT_TOLERANCE = 1e-4;

    private static final Parameter<Double> TOLERANCE = Parameter.real(
                    "tolerance",
                    "how far apart the sides of an `==` constraint may be; unset: the file's `tolerance`, else "
                            + Numbers.exact(DEFAULT_TOLERANCE))
            .atLeast(0);

    @Override
    public Description description() {
        return Description.of("formula", "Your own problem, as formulas in a YAML file", TOLERANCE)
                .withNotes("""
                        Solve it as formula:can.yaml, or just can.yaml:

                          variables:
                            r: {min: 1, max: 10}
                            ribs: {min: 0, max: 8, type: integer}   # or step: 0.5, scale: log, values: [1, 2, 5]
                          let:
                            area: 2*pi*r^2
                          minimize: area + 3*ribs                   # or maximize
                          subject_to:
                            - r * (1 + ribs) >= 12                  # <=, >= or ==

                        Functions: %s.
                        """.formatted(String.join(", ", Functions.names())));
    }

    @Override
    public List<String> fileEndings() {
        return List.of(".yaml", ".yml");
    }

    @Override
    public Problem open(ProblemRequest request) {
        YamlNode file = YamlNode.read(request.file().orElseThrow(request::unknownName));
        if (file.find("command").isPresent()) {
            throw file.keyError(
                    "command",
                    "this file runs a program, and only the prefix 'exec:' starts one. If you trust its command, use"
                            + " exec:" + request.name());
        }
        return FormulaFile.read(file, request.options().find(TOLERANCE));
    }
}
