package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.superpose.Superpose;
import org.superpose.testkit.internal.Prerequisites;

class ReleaseIT {
    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    private static Path artifact(String id, String ending) {
        String version = Superpose.version();
        return Cli.distribution().resolve("repository/org/superpose/%s/%s/%1$s-%2$s%s".formatted(id, version, ending));
    }

    @Test
    void everyPluginModuleIsInTheDistributionTheRepositoryAndTheBom() throws IOException {
        List<String> modules = new ArrayList<>();
        for (String group : List.of("plugins", "problems")) {
            Path folder = Prerequisites.root().resolve(group);
            namesIn(folder).stream()
                    .filter(name -> Files.exists(folder.resolve(name + "/pom.xml")) && !name.equals("spark"))
                    .forEach(modules::add);
        }
        assertThat(modules).isNotEmpty().allSatisfy(id -> {
            assertThat(Cli.distribution().resolve("plugins/" + id + ".jar"))
                    .as("add " + id + " to app/release/all")
                    .hasSameBinaryContentAs(artifact(id, ".jar"));
            assertThat(artifact(id, ".pom")).exists();
            assertThat(artifact("superpose-bom", ".pom")).content().contains("<artifactId>" + id + "</artifactId>");
        });
    }

    @Test
    void everyLibraryIsInTheNotices() throws IOException {
        List<String> listed = Pattern.compile("`([\\w.-]+)`")
                .matcher(Files.readString(Cli.distribution().resolve("THIRD-PARTY.md")))
                .results()
                .map(found -> found.group(1) + "-")
                .toList();
        assertThat(namesIn(Cli.distribution().resolve("lib")))
                .filteredOn(name -> name.endsWith(".jar") && !name.startsWith("superpose"))
                .isNotEmpty()
                .allMatch(name -> listed.stream().anyMatch(name::startsWith));
    }
}
