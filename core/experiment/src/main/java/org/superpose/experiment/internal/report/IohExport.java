package org.superpose.experiment.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.superpose.api.Numbers;
import org.superpose.api.problem.Sense;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.analysis.Sample;
import org.superpose.experiment.internal.store.ProblemFacts;
import org.superpose.experiment.internal.store.RunDetails;
import org.superpose.experiment.internal.store.StoredRun;
import org.superpose.experiment.internal.store.Trace;
import org.superpose.internal.Folders;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

/**
 * The traces in IOHprofiler's format, for IOHanalyzer. A value is the error where the best is known. The format has no
 * way to tell of a run without a feasible point, so such a run is left out.
 */
final class IohExport {
    /** That of IOHexperimenter, whose format this is. */
    private static final String VERSION = "0.3.22";

    private final Results results;
    private final Map<String, List<ProblemFacts>> functions = new LinkedHashMap<>();

    /** An export has one sense, so the objectives to be maximised are negated unless there are no others. */
    private final boolean maximization;

    IohExport(Results results) {
        this.results = results;
        maximization = results.problems().stream()
                .allMatch(problem ->
                        problem.sense() == Sense.MAXIMIZE && problem.bestKnown().isEmpty());
        Set<String> labels =
                results.problems().stream().map(ProblemFacts::label).collect(Collectors.toSet());
        for (ProblemFacts problem : results.problems()) {
            String name = problem.label().replaceFirst("@" + problem.dimension() + "$", "");
            functions
                    .computeIfAbsent(labels.contains(name) ? problem.label() : name, unused -> new ArrayList<>())
                    .add(problem);
        }
    }

    /** Replaces the whole folder, as the reader would also take in the files of an earlier plan. */
    void replace(Path folder) throws IOException {
        Path draft = folder.resolveSibling("." + folder.getFileName() + ".part");
        delete(draft);
        try {
            Files.createDirectory(draft);
            FileNames names = new FileNames();
            List<String> algorithms = results.algorithms();
            for (int algorithm = 0; algorithm < algorithms.size(); algorithm++) {
                Path own = draft.resolve(names.next(algorithms.get(algorithm)));
                int id = 1;
                for (Map.Entry<String, List<ProblemFacts>> function : functions.entrySet()) {
                    writeFunction(own, id++, function.getKey(), samples(algorithm, function.getValue()));
                }
            }
            delete(folder);
            Files.move(draft, folder);
        } finally {
            delete(draft);
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            Folders.delete(folder);
        }
    }

    private List<Sample> samples(int algorithm, List<ProblemFacts> problems) {
        return problems.stream()
                .map(problem -> results.on(problem).get(algorithm))
                .filter(sample -> sample.feasibleRuns() > 0)
                .toList();
    }

    private void writeFunction(Path folder, int id, String label, List<Sample> samples) throws IOException {
        if (samples.isEmpty()) {
            return;
        }
        String name = FileNames.of(label);
        String data = "data_f" + id + "_" + name;
        Files.createDirectories(folder.resolve(data));
        String algorithm = samples.get(0).algorithm();
        JsonObject head = Json.object()
                .with("version", VERSION)
                .with("suite", results.manifest().name())
                .with("function_id", id)
                .with("function_name", name)
                .with("maximization", maximization)
                .with(
                        "algorithm",
                        Json.object()
                                .with("name", algorithm)
                                .with("info", results.manifest().algorithms().get(algorithm)))
                .with("attributes", List.of("evaluations", "raw_y"));
        try (Writer meta = Files.newBufferedWriter(folder.resolve("IOHprofiler_f" + id + "_" + name + ".json"))) {
            meta.write(continued(head, "scenarios"));
            String separator = "";
            for (Sample sample : samples) {
                int dimension = sample.problem().dimension();
                String path = data + "/IOHprofiler_f" + id + "_DIM" + dimension + ".dat";
                meta.write(separator
                        + continued(Json.object().with("dimension", dimension).with("path", path), "runs"));
                writeRuns(sample, meta, folder.resolve(path));
                meta.write("]}");
                separator = ",";
            }
            meta.write("]}\n");
        }
    }

    /** Opens a list as an object's last member. The runs are then written one by one, and never all held in memory. */
    private static String continued(JsonObject object, String list) {
        String json = Json.write(object.with(list, List.of()));
        return json.substring(0, json.length() - "]}".length());
    }

    private void writeRuns(Sample sample, Writer meta, Path file) throws IOException {
        try (Writer data = Files.newBufferedWriter(file)) {
            String separator = "\n";
            for (StoredRun run : sample.runs()) {
                RunDetails details = results.details(run);
                Trace trace = details.trace();
                if (trace.size() == 0) {
                    continue;
                }
                data.write("evaluations raw_y\n");
                for (int i = 0; i < trace.size(); i++) {
                    data.write(line(trace.evaluations(i), value(sample.problem(), trace.objective(i))));
                }
                long bestAt = trace.evaluations(trace.size() - 1);
                double best = value(sample.problem(), trace.objective(trace.size() - 1));
                data.write(bestAt < run.evaluations() ? line(run.evaluations(), best) : "");
                JsonObject point =
                        Json.object().with("evals", bestAt).with("y", best).with("x", details.x());
                meta.write(separator
                        + Json.write(Json.object()
                                .with("instance", 1)
                                .with("evals", run.evaluations())
                                .with("best", point)));
                separator = ",\n";
            }
        }
    }

    private static String line(long evaluations, double value) {
        return evaluations + " " + Numbers.exact(value) + "\n";
    }

    private double value(ProblemFacts problem, double objective) {
        if (problem.bestKnown().isPresent()) {
            return problem.error(objective);
        }
        return maximization ? objective : problem.sense().signed(objective);
    }
}
