package org.superpose.problems.rcpsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pf4j.Extension;
import org.superpose.api.Description;
import org.superpose.api.problem.Benchmarks;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.api.text.Sheet;
import org.superpose.api.text.TextFile;

/** Opens PSPLIB's instances from their archives, benchmark files and sheets. */
@Extension
final class ProjectFamily implements ProblemFamily {
    private static final Benchmarks BENCHMARKS = new Benchmarks(
            ProjectFamily.class,
            "rcpsp",
            "Projects of PSPLIB (Kolisch and Sprecher, 1997) and two of Patterson (1984)");

    @Override
    public Description description() {
        return Description.of("rcpsp", "Project scheduling: the least makespan with limited resources", Sheet.DECIMAL)
                .withNotes("""
                        A solution is a priority order of the tasks. The first whose predecessors are scheduled starts \
                        as early as the resources allow, and so on; one schedule is one evaluation. The suites j30, \
                        j60 and j120 are read from the archives of PSPLIB (Kolisch and Sprecher, 1997).

                        A file is a sheet (a row per task with its name, duration, predecessors and a column per \
                        resource, and a row named 'capacity'), or a benchmark in PSPLIB's single-mode or Patterson's \
                        layout. ARCHIVE.zip#3 is an archive's third file.

                        Algorithms are offered forward-backward improvement, which counts as two schedules, and a \
                        start by latest finish times.""");
    }

    @Override
    public Problem open(ProblemRequest request) {
        Optional<Benchmarks.Instance> named =
                BENCHMARKS.find(request).filter(found -> Archives.isArchive(found.path()));
        if (named.isPresent()) {
            return open(
                    load(named.get(), request), OptionalDouble.of(named.get().bestKnown()), request);
        }
        Optional<Path> archive = request.file().filter(path -> Archives.isArchive(path.toString()));
        if (archive.isPresent()) {
            TextFile file = Archives.numbered(archive.get(), request.instance().orElse(1));
            request.note(file.name() + " was read. Add #2 to the archive's name for its second file, and so on.");
            return open(file, OptionalDouble.empty(), request);
        }
        return BENCHMARKS.open(request, (file, bestKnown) -> open(file, bestKnown, request));
    }

    /** Where the archive is missing, the instance's own file may lie in its place. */
    private static TextFile load(Benchmarks.Instance instance, ProblemRequest request) {
        String name = instance.name() + ".sm";
        return request.findDataFile(instance.path())
                .map(archive -> Archives.named(archive, name))
                .or(() -> request.findDataFile("rcpsp/" + name).map(TextFile::read))
                .orElseGet(() -> Archives.named(request.dataFile(BENCHMARKS.dataSet(), instance.path()), name));
    }

    private static Problem open(TextFile file, OptionalDouble bestKnown, ProblemRequest request) {
        if (PsplibReader.recognises(file)) {
            return new ProjectProblem(PsplibReader.read(file), bestKnown);
        }
        return new ProjectProblem(
                Sheet.isSheet(file) ? ProjectSheet.read(file, request) : PattersonReader.read(file), bestKnown);
    }

    @Override
    public List<String> names() {
        return BENCHMARKS.names();
    }

    @Override
    public Map<String, List<String>> suites() {
        return BENCHMARKS.suites(Map.of("j30", "j30", "j60", "j60", "j120", "j120", "patterson", "pat"));
    }

    @Override
    public List<DataSet> dataSets() {
        return List.of(BENCHMARKS.dataSet());
    }
}
