package org.superpose.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.Catalog;
import org.superpose.Superpose;
import org.superpose.api.search.Algorithm;
import org.superpose.testkit.internal.PluginJar;

class SharedIdsTest extends HostCase {
    private static PluginJar twin;

    @BeforeAll
    static void compile() throws IOException {
        twin = sound("twin");
    }

    /** Writes a jar with the algorithm "twin". The plugins' ids are the same too, or else their files' names. */
    private Path claim(String path, boolean samePlugin) throws IOException {
        return write(twin.declaring("Plugin-Id", samePlugin ? "twin" : path.replace('/', '-')), path);
    }

    private static Path winner(Superpose superpose) {
        Catalog catalog = superpose.catalog();
        return catalog.pluginOf(catalog.get(Algorithm.class, "twin"))
                .orElseThrow()
                .origin();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void laterFolderWinsWhateverTheFileTimes(boolean samePlugin) throws IOException {
        Path low = claim("low/a.jar", samePlugin);
        Path high = claim("high/a.jar", samePlugin);
        Files.writeString(root.resolve("low/bundled.txt"), "a.jar\n");
        for (Path older : List.of(low, high)) {
            Files.setLastModifiedTime(older, FileTime.fromMillis(older.equals(low) ? 2_000 : 1_000));
            Superpose superpose = load("low", "high");
            assertThat(winner(superpose)).isEqualTo(high);
            assertThat(superpose.catalog().warnings())
                    .singleElement()
                    .asString()
                    .contains(low.toString(), high.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void withinAFolderTheBundledOneStays(boolean samePlugin) throws IOException {
        Path dropped = claim("plugins/a.jar", samePlugin);
        Path bundled = claim("plugins/b.jar", samePlugin);
        Files.writeString(root.resolve("plugins/bundled.txt"), "b.jar\r\n");
        Superpose superpose = load("plugins");
        assertThat(winner(superpose)).isEqualTo(bundled);
        assertThat(superpose.catalog().warnings())
                .singleElement()
                .asString()
                .contains(dropped.toString(), bundled.toString());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void withinAFolderTwoStrangersAreBothSkipped(boolean samePlugin) throws IOException {
        Path first = claim("high/a.jar", samePlugin);
        Path second = claim("high/b.jar", samePlugin);
        Superpose alone = load("high");
        assertThat(algorithms(alone)).isEmpty();
        assertThat(alone.catalog().warnings())
                .hasSize(2)
                .allSatisfy(warning -> assertThat(warning).contains(first.toString(), second.toString()));

        Path low = claim("low/c.jar", samePlugin);
        assertThat(winner(load("low", "high"))).isEqualTo(low);
    }

    @Test
    void brokenPluginDoesNotHideASoundOneOfItsId() throws IOException {
        Path low = claim("low/twin.jar", true);
        write(sound("twin").without("twin/Search.class"), "high/twin.jar");
        Superpose superpose = load("low", "high");
        assertThat(winner(superpose)).isEqualTo(low);
        assertThat(superpose.catalog().warnings()).singleElement().asString().contains("is missing");
    }

    @Test
    void jarThatIsReachedTwiceIsOnePlugin() throws IOException {
        claim("plugins/twin.jar", true);
        Files.createSymbolicLink(root.resolve("alias"), root.resolve("plugins"));
        Superpose superpose = load("plugins", "alias", "plugins/twin.jar");
        assertThat(algorithms(superpose)).containsExactly("twin");
        assertThat(superpose.catalog().warnings()).isEmpty();
    }
}
