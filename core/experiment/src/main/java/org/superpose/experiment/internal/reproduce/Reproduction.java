package org.superpose.experiment.internal.reproduce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.experiment.internal.page.Figures;
import org.superpose.experiment.internal.study.PlanRunner;
import org.superpose.experiment.internal.study.StudyFolder;

/** Runs the chosen rows of a paper, an experiment for each part, and writes the comparison. */
public final class Reproduction {
    private static final String FIGURES = "reproduction.csv";

    private final Paper paper;
    private final Selection selection;
    private final long seed;
    private final List<PartTrial> trials;

    /**
     * Checks every part before any is run.
     *
     * @throws InputException if no row can be run, or a plan is faulty
     */
    public Reproduction(Superpose superpose, Paper paper, Selection selection, long seed) {
        this.paper = paper;
        this.selection = selection;
        this.seed = seed;
        selection.check(paper);
        trials = paper.parts().stream()
                .map(part -> new PartTrial(superpose, paper.id(), part, selection, seed))
                .toList();
        if (trials.stream().allMatch(trial -> trial.plan().isEmpty())) {
            throw new InputException(
                    warnings().stream().findFirst().orElse("no row of " + paper.id() + " is within these limits."));
        }
    }

    /** Says which rows lack their data, with the first cause for each family of problems. */
    public List<String> warnings() {
        Map<String, List<String>> byFamily = new LinkedHashMap<>();
        for (PartTrial trial : trials) {
            trial.obstacles()
                    .forEach((row, cause) -> byFamily.computeIfAbsent(
                                    row.problem().replaceFirst(":.*", ""), family -> new ArrayList<>())
                            .add(cause));
        }
        return byFamily.entrySet().stream()
                .map(entry -> "%s of %s cannot be run: %s"
                        .formatted(
                                Figures.count(entry.getValue().size(), "row"),
                                entry.getKey(),
                                entry.getValue().get(0)))
                .toList();
    }

    /** Does the runs that the folder lacks. */
    public Ledger run(PlanRunner runner, Path into) throws IOException {
        StudyFolder folder = new StudyFolder(into, FIGURES);
        Map<Part, List<Outcome>> outcomes = new LinkedHashMap<>();
        for (PartTrial trial : trials) {
            Path experiment = folder.experiment(trial.part().name());
            outcomes.put(trial.part(), trial.outcomes(trial.plan().map(plan -> runner.run(plan, experiment))));
        }
        Ledger ledger = new Ledger(paper, selection.inWords() + " Seeds from " + seed + ".", outcomes);
        folder.write(ledger.csv(), ReproductionPage.of(ledger, warnings()));
        return ledger;
    }
}
