package org.superpose.problems.engineering;

import java.util.List;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;

/** The constrained designs of part 2 of the WSA paper and of the AAA paper, with their misprints corrected. */
@Extension
public final class Engineering implements ProblemFamily {
    private static final Description DESCRIPTION = Description.of(
                    "engineering",
                    "Eight constrained designs: spring, pressure vessels, welded beam, gearbox, column, g01.")
            .withNotes("""
                    The problems of the papers on WSA (part 2) and AAA, with their misprints corrected. All are
                    minimised and have a fixed dimension. Each constraint keeps the scale that the papers give it,
                    because penalty handlers depend on that. The plates of pressure-vessel come in steps of 0.0625 in;
                    pressure-vessel-continuous is the version that the WSA paper solved, and pressure-vessel-clerc that
                    of the AAA paper.""");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Problem open(ProblemRequest request) {
        return designs().stream()
                .filter(design -> design.name().equals(request.name()))
                .findFirst()
                .orElseThrow(request::unknownName);
    }

    @Override
    public List<String> names() {
        return designs().stream().map(Design::name).toList();
    }

    private static List<Design> designs() {
        return List.of(
                Spring.DESIGN,
                PressureVessel.STEPPED,
                PressureVessel.CONTINUOUS,
                PressureVessel.CLERC,
                WeldedBeam.DESIGN,
                SpeedReducer.DESIGN,
                TubularColumn.DESIGN,
                G01.DESIGN);
    }
}
