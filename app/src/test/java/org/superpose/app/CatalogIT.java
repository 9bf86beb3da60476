package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.Catalog;
import org.superpose.Superpose;
import org.superpose.api.Component;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.Algorithm;
import org.superpose.api.space.BinarySpace;
import org.superpose.api.space.PermutationSpace;
import org.superpose.api.space.RealSpace;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;
import org.superpose.testkit.internal.Prerequisites;

class CatalogIT {
    @TempDir
    Path folder;

    private static List<JsonObject> list(String what) {
        return Json.parseObject("{\"all\":" + Cli.run("list --json " + what).out() + "}")
                .objects("all");
    }

    @Test
    void listsAlgorithmsWithTheirSpaces() {
        Map<String, Object> spaces = list("algorithms").stream()
                .collect(Collectors.toMap(entry -> entry.text("id"), entry -> entry.list("spaces")));
        assertThat(spaces)
                .containsEntry("wsa", List.of("real"))
                .containsEntry("sa", List.of("real", "binary", "permutation"));
    }

    @Test
    void everyBundledPluginLoadsAndEveryExtensionIsDescribed() {
        assertThat(list("plugins"))
                .isNotEmpty()
                .allSatisfy(plugin -> assertThat(plugin.get("skipped")).isNull());
        assertThat(Cli.run("describe wsa").out()).contains("origin", "agents = ", "tau = ");
        assertThat(Cli.run("describe engineering:welded-beam").out()).contains("real, size 4", "constraint");
    }

    @Test
    void manifestsListEveryExtension() {
        try (Superpose onDemand = Superpose.builder()
                .classPath(null)
                .pluginFolder(Cli.distribution().resolve("plugins"))
                .build()) {
            Catalog catalog = onDemand.catalog();
            assertThat(catalog.all(Component.class))
                    .as("what the POMs' plugin.provides list")
                    .containsExactlyInAnyOrderElementsOf(catalog.plugins().stream()
                            .flatMap(plugin -> plugin.extensions().stream())
                            .toList());
        }
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        Path script = Files.writeString(
                folder.resolve("completion"), Cli.run("completion").out());
        String typing = "source \"$0\"; COMP_LINE='superpose solve --jo'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2;"
                + " _complete_superpose; echo \"${COMPREPLY[@]}\"";
        ProcessBuilder bash =
                new ProcessBuilder(Prerequisites.program("bash").toString(), "-c", typing, script.toString());
        assertThat(Cli.complete(bash).out()).isEqualTo("--journal\n");
    }

    @Test
    void eachPluginHasItsOwnLoaderAndNoneIsOnTheClassPath() throws IOException {
        try (Superpose superpose = Superpose.builder()
                        .classPath(null)
                        .pluginFolder(Cli.distribution().resolve("plugins"))
                        .build();
                Stream<Path> jars = Files.list(Cli.distribution().resolve("lib"))) {
            assertThat(Stream.of("sa", "wsa", "pfsp", "swap")
                            .map(id -> superpose
                                    .catalog()
                                    .get(Component.class, id)
                                    .getClass()
                                    .getClassLoader()))
                    .doesNotHaveDuplicates()
                    .doesNotContain(getClass().getClassLoader());
            for (Path jar :
                    jars.filter(file -> file.toString().endsWith(".jar")).toList()) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    assertThat(zip.stream().map(ZipEntry::getName))
                            .noneMatch(name -> name.matches("org/superpose/(plugins|problems)/.*"));
                }
            }
        }
    }

    @Test
    void whatNeedsAMissingPluginSaysSo() throws IOException {
        for (String id : List.of("wsar", "moves", "pfsp")) {
            Files.copy(Cli.distribution().resolve("plugins/" + id + ".jar"), folder.resolve(id + ".jar"));
        }
        try (Superpose superpose =
                Superpose.builder().classPath(null).pluginFolder(folder).build()) {
            assertThat(superpose.catalog().find(Algorithm.class, "sa")).isEmpty();
            assertThatThrownBy(() ->
                            superpose.solve("pfsp:ta001").algorithm("p-wsar").setup())
                    .hasMessageContainingAll("p-wsar needs", "sa", "no installed plugin");
        }
    }

    @Test
    void everyAlgorithmOfOursSpendsItsBudgetWhole() {
        List<Problem> problems = List.of(
                Problem.minimize(RealSpace.box(3, -1, 2), x -> x[0] * x[0] + x[1] - x[2]),
                Problem.minimize(new BinarySpace(9), bits -> bits[0] ? 1 : 0),
                Problem.minimize(new PermutationSpace(6), order -> order[0]));
        try (Superpose superpose = Superpose.create()) {
            for (Algorithm algorithm : superpose.catalog().all(Algorithm.class)) {
                String id = algorithm.description().id();
                problems.stream()
                        .filter(problem ->
                                algorithm.spaces().contains(problem.space().kind()))
                        .forEach(problem -> {
                            for (long budget : new long[] {1, 20, 1_050, 20_011}) {
                                assertThat(superpose
                                                .solve(problem)
                                                .algorithm(id)
                                                .evaluations(budget)
                                                .seed(1)
                                                .run()
                                                .evaluations())
                                        .as(id)
                                        .isEqualTo(budget);
                            }
                        });
            }
        }
    }
}
