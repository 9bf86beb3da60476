package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.Stop;
import org.superpose.Superpose;
import org.superpose.api.search.Algorithm;
import org.superpose.api.space.SpaceKind;
import org.superpose.internal.Folders;
import org.superpose.testkit.internal.PluginJar;

/** The written classes are compiled here without Maven, which .ci/strangers runs on them. */
class PluginNewIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeAndCompileOneOfEachKind() throws IOException {
        for (String kind : List.of("algorithm", "move", "constraint", "problem")) {
            Path project = folder.resolve(kind);
            assertThat(Cli.run("plugin new my-" + kind + " --kind " + kind + " --out", project)
                            .status())
                    .isZero();
            Path sources = project.resolve("src/main/java");
            String source =
                    Files.readString(sources.resolve(Folders.files(sources).get(0)));
            PluginJar.of("my-" + kind)
                    .compiling("com.example", source.replace("package com.example;", ""))
                    .writeTo(jar(kind));
        }
    }

    private static Path jar(String kind) {
        return folder.resolve("plugins/my-" + kind + ".jar");
    }

    private static Cli.Outcome run(String line) {
        return Cli.run(line, "--plugins", folder.resolve("plugins"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"algorithm", "move", "constraint", "problem"})
    void keepsTheContractsAndDoesWhatItsReadmeSays(String kind) throws IOException {
        assertThat(Cli.run("plugin check", jar(kind)).out()).contains("my-" + kind + ": passed all");
        List<String> commands = Files.readAllLines(folder.resolve(kind + "/README.md")).stream()
                .filter(line -> line.startsWith("superpose solve "))
                .toList();
        assertThat(commands).isNotEmpty().allSatisfy(command -> {
            Cli.Outcome outcome = run(command.replace("superpose ", "") + " --evaluations 3000 --seed 1 --json");
            assertThat(outcome.firstRun().number("evaluations")).isEqualTo(3000);
            assertThat(outcome.out()).containsPattern("\"plugins\"(?s).*my-" + kind);
        });
    }

    @Test
    void aDroppedInFamilyIsSolvedByEveryAlgorithmOfItsSpace() {
        try (Superpose superpose = Superpose.builder()
                .classPath(null)
                .pluginFolder(Cli.distribution().resolve("plugins"))
                .pluginFolder(folder.resolve("plugins"))
                .build()) {
            assertThat(superpose.catalog().all(Algorithm.class))
                    .filteredOn(algorithm -> algorithm.spaces().contains(SpaceKind.REAL))
                    .hasSizeGreaterThan(10)
                    .allSatisfy(algorithm -> assertThat(superpose
                                    .solve("my-problem:valley@3")
                                    .algorithm(algorithm.description().id())
                                    .evaluations(500)
                                    .seed(1)
                                    .run()
                                    .stop())
                            .isEqualTo(Stop.EVALUATIONS));
        }
    }

    @Test
    void aDroppedInAlgorithmWorksInTheCoalition() {
        assertThat(run("solve pfsp:ta001 -a p-wsar -p members=my-algorithm --evaluations 20000 --seed 1 --json")
                        .firstRun()
                        .number("objective"))
                .isBetween(1278.0, 1278 * 1.03); // Taillard's optimum.
    }

    @Test
    void overwritesNothingAndLeavesNothingWhenRefused() throws IOException {
        Path project = folder.resolve("algorithm");
        String pom = Files.readString(project.resolve("pom.xml"));
        Cli.run("plugin new other --kind move --out", project).isRefusedWith("not empty");
        Cli.run("plugin new other --kind move --out", project.resolve("pom.xml"))
                .isRefusedWith("is a file");
        assertThat(project.resolve("pom.xml")).hasContent(pom);

        Path fresh = folder.resolve("fresh");
        Cli.run("plugin new ../up --kind move --out", fresh).isRefusedWith("no valid id");
        Cli.run("plugin new other --kind mvoe --out", fresh).isRefusedWith("mvoe");
        assertThat(fresh).doesNotExist();
    }

    @Test
    void makesAClassNameOfAnyId() {
        Path project = folder.resolve("digits");
        Cli.run("plugin new 2-opt_ --kind move --out", project);
        assertThat(project.resolve("src/main/java/com/example/My2OptMove.java")).exists();
    }
}
