package org.superpose.experiment.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.superpose.Superpose;
import org.superpose.api.text.TextFile;
import org.superpose.experiment.internal.analysis.Results;
import org.superpose.experiment.internal.plan.PlanReader;
import org.superpose.experiment.internal.store.Store;

/** A folder in which a test runs plans, and what the latest of them told its listener. */
final class Lab implements ExperimentListener {
    final Path folder;
    final Path out;
    final List<String> warnings = new ArrayList<>();
    final Superpose.Builder host = Superpose.builder();
    int missing;

    Lab(Path folder) {
        this.folder = folder;
        out = folder.resolve("out");
    }

    Results run(String plan) {
        return run(plan, experiment -> {});
    }

    Results run(String plan, Consumer<Experiment> settings) {
        warnings.clear();
        try (Superpose superpose = host.build()) {
            Experiment experiment = new Experiment(superpose, PlanReader.read(write("plan.yaml", plan))).listener(this);
            settings.accept(experiment);
            return experiment.run(out);
        }
    }

    Results runOn(String plan, Toys.Behaviour backend) {
        host.extension(Toys.backend(backend));
        return run(plan, experiment -> experiment.backend("test", Map.of()));
    }

    Path write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String output(String name) {
        return TextFile.read(out.resolve(name)).text();
    }

    List<String> records() {
        return output(Store.RECORDS).lines().toList();
    }

    /** Returns runs.csv without its seconds. */
    String runs() {
        return output("runs.csv").replaceAll(",[^,\n]*\n", "\n");
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
    }

    @Override
    public void started(long stored, int toDo) {
        missing = toDo;
    }
}
