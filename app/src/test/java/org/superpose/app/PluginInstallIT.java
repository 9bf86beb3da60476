package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.internal.Folders;
import org.superpose.internal.Homes;
import org.superpose.testkit.internal.PluginJar;

class PluginInstallIT {
    @TempDir
    Path folder;

    /** The build points SUPERPOSE_HOME into the target folder. Anywhere else, this would wipe a user's plugins. */
    @BeforeEach
    @AfterEach
    void emptyTheHome() throws IOException {
        assertThat(Homes.home().toAbsolutePath().getParent())
                .isEqualTo(Cli.distribution().getParent());
        if (Files.exists(Homes.pluginFolder())) {
            Folders.delete(Homes.pluginFolder());
        }
    }

    private static PluginJar search(String pluginId, String algorithmId) throws IOException {
        return PluginJar.of(pluginId).compiling("mine", PluginJar.algorithm(algorithmId, ""));
    }

    private Cli.Outcome install(PluginJar jar) throws IOException {
        return Cli.run("plugin install", jar.writeTo(folder.resolve("download (1).jar")));
    }

    private static List<String> installedFiles() throws IOException {
        return Folders.files(Homes.pluginFolder()).stream().map(Path::toString).toList();
    }

    @Test
    void installsUpgradesAndRemoves() throws IOException {
        PluginJar jar = search("mine", "my-search");
        assertThat(install(jar).status()).isZero();
        Cli.Outcome upgrade = install(jar.declaring("Plugin-Version", "1.1.0"));

        assertThat(upgrade.err()).isEmpty();
        assertThat(installedFiles()).containsExactly("mine.jar");
        assertThat(Cli.run("list plugins").out())
                .contains("mine 1.1.0", Homes.pluginFolder().toString(), "my-search");
        assertThat(Cli.run("solve pfsp:ta001 -a my-search --evaluations 10 --json")
                        .out())
                .contains("1.1.0");

        assertThat(Cli.run("plugin remove mine").status()).isZero();
        assertThat(installedFiles()).isEmpty();
        Cli.run("solve pfsp:ta001 -a my-search").isRefusedWith("unknown algorithm");
    }

    @Test
    void keepsTheInstalledVersionIfTheNewOneCannotBeUsed() throws IOException {
        install(search("mine", "my-search"));
        byte[] before = Files.readAllBytes(Homes.pluginFolder().resolve("mine.jar"));

        install(search("mine", "my-search").without("mine/Search.class")).isRefusedWith("mine.Search is missing");
        install(PluginJar.of("mine").declaring("Plugin-Dependencies", "absent")).isRefusedWith("'absent'");
        install(new PluginJar()).isRefusedWith("no plugin");
        install(search("other", "my-search")).isRefusedWith("both hold the algorithm 'my-search'");

        assertThat(installedFiles()).containsExactly("mine.jar");
        assertThat(Homes.pluginFolder().resolve("mine.jar")).hasBinaryContent(before);
    }

    @Test
    void takesNoPathFromAnIdAndNoFileFromAnotherPlugin() throws IOException {
        PluginJar.of("other").writeTo(Homes.pluginFolder().resolve("mine.jar"));
        install(PluginJar.of("mine"));
        install(PluginJar.of("../up"));
        assertThat(installedFiles()).containsExactly("___up.jar", "mine-2.jar", "mine.jar");
    }

    @Test
    void removalWarnsOfDependantsAndReachesSkippedJars() throws IOException {
        install(PluginJar.of("base"));
        install(PluginJar.of("user").declaring("Plugin-Dependencies", "base"));
        Files.writeString(Homes.pluginFolder().resolve("torn.jar"), "PK");

        assertThat(Cli.run("plugin remove base").err()).contains("user.jar", "needs the plugin 'base'");
        assertThat(Cli.run("list plugins").out()).contains("SKIPPED: it needs the plugin 'base'");
        Cli.run("plugin remove user");
        Cli.run("plugin remove torn.jar");
        assertThat(installedFiles()).isEmpty();
    }

    @Test
    void removesNothingOfTheDistribution() {
        Cli.run("plugin remove wsa").isRefusedWith("only those in", "dist");
        Cli.run("plugin remove absent").isRefusedWith("unknown installed plugin 'absent'");
    }

    @Test
    void theOptionBeatsTheUsersFolderWhichBeatsTheDistributions() throws IOException {
        PluginJar jar = search("wsa", "wsa");
        assertThat(install(jar.declaring("Plugin-Version", "7.0.0")).err())
                .contains(Cli.distribution().toString(), "same id");
        String line = "solve pfsp:ta001 -a wsa --evaluations 10 --json";
        assertThat(Cli.run(line).out()).contains("7.0.0");

        jar.declaring("Plugin-Version", "6.0.0").writeTo(folder.resolve("given/wsa.jar"));
        assertThat(Cli.run(line, "--plugins", folder.resolve("given")).out())
                .contains("6.0.0")
                .doesNotContain("7.0.0");
    }
}
