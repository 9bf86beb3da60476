package org.superpose.experiment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.api.backend.Job;
import org.superpose.experiment.internal.run.LocalBackend;
import org.superpose.experiment.internal.store.Store;

class BackendTest {
    private static final String PLAN =
            "{algorithms: [sampler], problems: [toy:sphere], runs: 4, evaluations: 9, seed: 1}";

    private Lab lab;

    @BeforeEach
    void makeLab(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @Test
    void aWorkerGivesTheLocalResultsWithoutTheOriginals(@TempDir Path elsewhere) throws IOException {
        Path originals = elsewhere.resolve("originals");
        Lab local = new Lab(originals);
        Toys.pluginJar(originals.resolve("plugins"), "first");
        local.write("data/toy/centre.txt", "0.1");
        String plan = "{algorithms: [sampler, stranger], runs: 2, evaluations: 20, seed: 1,"
                + " problems: [toy:data, toy:walled, {id: toy:gain, target: 9.9}, 'toy:%s', 'toy:%s']}"
                        .formatted(local.write("a b.txt", "0.2"), "../" + elsewhere.getFileName() + "/originals/c.txt");
        local.write("c.txt", "0.3");
        lab.host.pluginFolder(originals.resolve("plugins")).dataFolder(originals.resolve("data"));
        lab.run(plan);
        String expected = lab.runs();
        Files.delete(lab.out.resolve(Store.RECORDS));

        lab.runOn(plan, job -> {
            URL[] jar = {job.workerJar().toUri().toURL()};
            Files.move(originals, elsewhere.resolve("out of reach"));
            try (URLClassLoader loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader());
                    AutoCloseable worker = (AutoCloseable)
                            loader.loadClass(Job.WORKER_CLASS).getConstructor().newInstance()) {
                Method apply = Function.class.getMethod("apply", Object.class);
                for (int task = 0; task < job.tasks().size(); task++) {
                    job.complete(task, (String) apply.invoke(worker, job.tasks().get(task)));
                }
            }
        });
        assertThat(lab.missing).isEqualTo(20);
        assertThat(lab.runs()).isEqualTo(expected);
    }

    @Test
    void aResultThatArrivesTwiceIsStoredOnce() {
        lab.runOn(
                PLAN,
                job -> IntStream.of(3, 0, 3, 2, 1, 0)
                        .forEach(task ->
                                job.complete(task, job.runHere(job.tasks().get(task)))));
        assertThat(lab.records()).hasSize(4);
    }

    @Test
    void whatABrokenBackendHandedInIsKept() {
        Toys.Behaviour dying = job -> {
            job.complete(0, job.runHere(job.tasks().get(0)));
            throw new IOException("the master is gone");
        };
        assertThatThrownBy(() -> lab.runOn(PLAN, dying))
                .isInstanceOf(ExperimentException.class)
                .hasMessageContaining("the master is gone");
        assertThatThrownBy(() -> lab.runOn(PLAN, job -> {})).hasMessageContaining("ended with 3 runs not done");
        assertThatThrownBy(() -> lab.runOn(
                        PLAN, job -> job.complete(0, job.runHere(job.tasks().get(1)))))
                .hasMessageContaining("cannot be read");
        assertThat(lab.records()).hasSize(1);
    }

    @Test
    void settingsAreCheckedUnlessTheyStartWithTheBackendsId() {
        List<Object> seen = new ArrayList<>();
        lab.host.extension(Toys.backend(job -> {
            seen.addAll(List.of(job.parameters().asMap(), job.settings()));
            new LocalBackend().execute(job);
        }));
        assertThatThrownBy(() -> lab.run(PLAN, experiment -> experiment.backend("test", Map.of("mastr", "x"))))
                .hasMessageContaining("Did you mean 'master'?");
        lab.run(PLAN, experiment -> experiment.backend("test", Map.of("master", "x", "test.memory", "1g")));
        assertThat(seen).containsExactly(Map.of("master", "x"), Map.of("test.memory", "1g"));
    }
}
