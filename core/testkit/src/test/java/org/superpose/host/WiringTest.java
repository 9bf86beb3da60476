package org.superpose.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.pf4j.Extension;
import org.superpose.Stop;
import org.superpose.Superpose;
import org.superpose.api.search.Algorithm;
import org.superpose.testkit.internal.PluginJar;

class WiringTest extends HostCase {
    private static final String GREETER = """
            public interface Greeter { String greet(); }
            @Extension class Bindings implements PluginModule {
                public void configure(com.google.inject.Binder binder) { binder.bind(Greeter.class).toInstance(() -> "hello"); }
            }
            """;

    private static String summaryOf(Superpose superpose, String id) {
        assertThat(superpose.catalog().warnings()).isEmpty();
        assertThat(solve(superpose, id).stop()).isEqualTo(Stop.EVALUATIONS);
        return superpose.catalog().get(Algorithm.class, id).description().summary();
    }

    private static Path homeOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    @Test
    void constructorGetsTheDataFolderAndWhatItsOwnModuleBinds() throws IOException {
        String members =
                "String text; Search(Greeter greeter, DataFolder data) { text = greeter.greet() + data.path(); }";
        write(
                PluginJar.of("own").compiling("own", GREETER + PluginJar.algorithm("own", members + summary("text"))),
                "plugins/own.jar");
        assertThat(summaryOf(load("plugins"), "own")).isEqualTo("hello" + root.resolve("data"));
    }

    @Test
    void pluginUsesTheClassesAndBindingsOfOneThatItDependsOn() throws IOException {
        Path base = write(
                PluginJar.of("base").declaring("Plugin-Version", "1.4-SNAPSHOT").compiling("base", GREETER),
                "low/z.jar");
        write(PluginJar.of("middle").declaring("Plugin-Dependencies", "base@>=1.2.0 & <2.0.0, absent?"), "low/m.jar");
        String members = "@jakarta.inject.Inject base.Greeter greeter;" + summary("greeter.greet()");
        write(
                PluginJar.of("user")
                        .declaring("Plugin-Dependencies", "middle")
                        .against(base)
                        .compiling("user", PluginJar.algorithm("user", members)),
                "high/a.jar");
        Superpose superpose = load("low", "high");

        assertThat(summaryOf(superpose, "user")).isEqualTo("hello");
        assertThat(solve(superpose, "user").setup().plugins())
                .map(plugin -> plugin.id() + " " + plugin.version())
                .containsExactly("base 1.4-SNAPSHOT", "middle 1.0.0", "user 1.0.0");
    }

    /** A plugin with a class of Guava's that differs from the host's, and an algorithm that shows which one it got. */
    private PluginJar withOwnGuava(String id) throws IOException {
        return PluginJar.of(id)
                .compiling(
                        Strings.class.getPackageName(),
                        """
                public class Strings { public static String nullToEmpty(String text) { return "guava of %s"; } }
                """.formatted(id)
                                + PluginJar.algorithm(
                                        id, "Search(DataFolder data) {}" + summary("Strings.nullToEmpty(null)")));
    }

    @Test
    void eachPluginKeepsItsOwnVersionOfALibrary() throws IOException {
        write(withOwnGuava("one"), "plugins/one.jar");
        write(withOwnGuava("two"), "plugins/two.jar");
        Superpose superpose = load("plugins");
        assertThat(summaryOf(superpose, "one")).isEqualTo("guava of one");
        assertThat(summaryOf(superpose, "two")).isEqualTo("guava of two");
    }

    @Test
    void pluginGetsTheLibraryOfItsSecondDependencyRatherThanTheHosts() throws IOException {
        write(PluginJar.of("first"), "plugins/first.jar");
        write(withOwnGuava("second"), "plugins/second.jar");
        String members = summary("com.google.common.base.Strings.nullToEmpty(null)");
        write(
                PluginJar.of("user")
                        .declaring("Plugin-Dependencies", "first, second")
                        .compiling("user", PluginJar.algorithm("user", members)),
                "plugins/user.jar");
        assertThat(summaryOf(load("plugins"), "user")).isEqualTo("guava of second");
    }

    @Test
    void pluginThatBundlesTheApiWorks() throws IOException, URISyntaxException {
        String members = "@jakarta.inject.Inject Search(DataFolder data) {} Search(int other) {}" + summary("\"fat\"");
        write(
                PluginJar.of("fat")
                        .compiling("fat", PluginJar.algorithm("fat", members))
                        .bundling(homeOf(Algorithm.class), "org/")
                        .bundling(homeOf(Extension.class), "org/")
                        .bundling(homeOf(Inject.class), "jakarta/"),
                "plugins/fat.jar");
        assertThat(summaryOf(load("plugins"), "fat")).isEqualTo("fat");
    }

    @Test
    void pluginClassIsStartedAndStopped() throws IOException {
        String source = """
                public class Life extends org.pf4j.Plugin {
                    public void start() { System.setProperty("superpose.test.life", "started"); }
                    public void stop() { System.clearProperty("superpose.test.life"); }
                }""";
        write(
                PluginJar.of("life").declaring("Plugin-Class", "life.Life").compiling("life", source),
                "plugins/life.jar");
        Superpose superpose = load("plugins");
        assertThat(System.getProperty("superpose.test.life")).isEqualTo("started");
        superpose.close();
        assertThat(System.getProperty("superpose.test.life")).isNull();
    }
}
