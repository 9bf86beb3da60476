package org.superpose.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.superpose.Catalog;
import org.superpose.Result;
import org.superpose.Stop;
import org.superpose.Superpose;
import org.superpose.testkit.internal.PluginJar;

class BadJarsTest extends HostCase {
    private static PluginJar good;

    @BeforeAll
    static void compile() throws IOException {
        good = sound("good");
    }

    private Superpose loadBesideAGoodOne() throws IOException {
        write(good, "plugins/good.jar");
        Superpose superpose = load("plugins");
        assertThat(algorithms(superpose)).containsExactly("good");
        assertThat(solve(superpose, "good").stop()).isEqualTo(Stop.EVALUATIONS);
        return superpose;
    }

    private void assertSkipped(Path jar, String cause) throws IOException {
        Catalog catalog = loadBesideAGoodOne().catalog();
        assertThat(catalog.warnings())
                .singleElement()
                .asString()
                .contains(jar.toString(), cause)
                .hasLineCount(1);
        assertThat(catalog.plugins())
                .filteredOn(plugin -> plugin.origin().equals(jar))
                .singleElement()
                .satisfies(plugin -> assertThat(plugin.skipped().orElseThrow()).contains(cause));
    }

    private void assertSkipped(PluginJar jar, String cause) throws IOException {
        assertSkipped(write(jar, "plugins/bad.jar"), cause);
    }

    private static PluginJar bad(String source) throws IOException {
        return PluginJar.of("bad").compiling("bad", source);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.99})
    void tornJar(double share) throws IOException {
        Path jar = write(good, "plugins/bad.jar");
        byte[] bytes = Files.readAllBytes(jar);
        assertSkipped(Files.write(jar, Arrays.copyOf(bytes, (int) (share * bytes.length))), "torn");
    }

    @Test
    void linkToNothing() throws IOException {
        Path folder = Files.createDirectory(root.resolve("plugins"));
        assertSkipped(Files.createSymbolicLink(folder.resolve("bad.jar"), root.resolve("gone")), "no file");
    }

    @Test
    void jarThatIsNoPlugin() throws IOException {
        assertSkipped(new PluginJar(), "no plugin");
    }

    @Test
    void jarCompiledWithoutTheAnnotationProcessor() throws IOException {
        assertSkipped(sound("bad").without("META-INF/extensions.idx"), "annotation processor");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Plugin-Dependencies | absent          | needs the plugin 'absent'
            Plugin-Dependencies | good@>=2.0.0    | in version >=2.0.0, and found 1.0.0
            Plugin-Dependencies | good@[1.0,2.0)  | cannot be read
            Plugin-Dependencies | @               | needs the plugin ''
            Plugin-Dependencies | bad             | circular: bad -> bad
            Plugin-Requires     | >=99.0.0        | API version >=99.0.0
            Plugin-Requires     | <1.0.0          | API version <1.0.0
            Plugin-Requires     | soon            | cannot be read
            Plugin-Class        | bad.Absent      | bad.Absent is missing
            Plugin-Version      | ' '             | no Plugin-Version
            """)
    void manifest(String name, String value, String cause) throws IOException {
        assertSkipped(PluginJar.of("bad").declaring(name, value), cause);
    }

    @Test
    void circleTakesItsDependantsAndNothingElse() throws IOException {
        write(PluginJar.of("a").declaring("Plugin-Dependencies", "good, b"), "plugins/a.jar");
        write(PluginJar.of("b").declaring("Plugin-Dependencies", "a"), "plugins/b.jar");
        write(PluginJar.of("c").declaring("Plugin-Dependencies", "b"), "plugins/c.jar");
        assertThat(loadBesideAGoodOne().catalog().warnings())
                .satisfiesExactlyInAnyOrder(
                        warning -> assertThat(warning).contains("a.jar", "circular"),
                        warning -> assertThat(warning).contains("b.jar", "circular"),
                        warning -> assertThat(warning).contains("c.jar", "needs the plugin 'b'"));
    }

    @Test
    void pluginThatThrowsTakesItsDependants() throws IOException {
        write(bad(PluginJar.algorithm("bad", "int broken = 1 / 0;")), "plugins/bad.jar");
        write(sound("user").declaring("Plugin-Dependencies", "bad"), "plugins/user.jar");
        assertThat(loadBesideAGoodOne().catalog().warnings())
                .satisfiesExactlyInAnyOrder(
                        warning -> assertThat(warning).contains("bad.jar", "by zero"),
                        warning -> assertThat(warning).contains("user.jar", "needs the plugin 'bad'"));
    }

    @Test
    void manifestThatMisstatesTheExtensions() throws IOException {
        assertSkipped(
                sound("bad").declaring("Plugin-Provides", "algorithm: bad ghost"),
                "wrongly lists the algorithm 'ghost'");
    }

    @Test
    void newerJava() throws IOException {
        int majorVersion = 7;
        assertSkipped(sound("bad").changing("bad/Search.class", bytes -> bytes[majorVersion] = 120), "newer Java");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Search() { throw new IllegalStateException("boom"); }                  | boom
            Search(DataFolder data) { throw new IllegalStateException("boom"); }   | boom
            static { if (true) { throw new IllegalStateException("boom"); } }      | boom
            static { if (true) { throw new Error("boom"); } }                      | boom
            Search() { new Search(); }                                             | StackOverflowError
            Search(Runnable unbound) {}                                            | java.lang.Runnable
            public String toString() { throw new IllegalStateException("boom"); }  | boom
            public Set<SpaceKind> spaces() { return null; }                        | spaces()
            """)
    void extensionThatCannotBeBuilt(String members, String cause) throws IOException {
        assertSkipped(bad(PluginJar.algorithm("bad", members)), cause);
    }

    @Test
    void familyThatCannotListItsProblems() throws IOException {
        assertSkipped(bad("""
                @Extension class Family implements ProblemFamily {
                    public Description description() { return Description.of("bad", ""); }
                    public Problem open(ProblemRequest request) { throw request.unknownName(); }
                    public List<String> names() { throw new IllegalStateException("boom"); }
                }"""), "boom");
    }

    @Test
    void moduleThatThrowsLeavesNoLog() throws IOException {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Handler handler = new StreamHandler(log, new SimpleFormatter());
        Logger.getLogger("").addHandler(handler);
        try {
            assertSkipped(bad(PluginJar.algorithm("bad", "") + """
                    @Extension class Bindings implements PluginModule {
                        public void configure(com.google.inject.Binder binder) { throw new IllegalStateException("boom"); }
                    }"""), "boom");
        } finally {
            Logger.getLogger("").removeHandler(handler);
            handler.close();
        }
        assertThat(log.size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class Helper {} @Extension class Heir extends Helper implements Component {"
                        + " public Description description() { return null; } }",
                "class Helper {} @Extension class Asker implements Component { Asker(Helper helper) {}"
                        + " public Description description() { return null; } }"
            })
    void missingClass(String source) throws IOException {
        assertSkipped(bad(source).without("bad/Helper.class"), "bad.Helper is missing");
    }

    @Test
    void missingExtensionClass() throws IOException {
        assertSkipped(sound("bad").without("bad/Search.class"), "bad.Search is missing");
    }

    @Test
    void damagedPluginOfTheDistributionIsSkippedOnFirstUse() throws IOException {
        write(
                sound("bad").declaring("Plugin-Provides", "algorithm: bad").without("bad/Search.class"),
                "plugins/bad.jar");
        write(
                sound("user").declaring("Plugin-Provides", "algorithm: user").declaring("Plugin-Dependencies", "bad"),
                "plugins/user.jar");
        Files.writeString(root.resolve("plugins/bundled.txt"), "bad.jar\nuser.jar\n");
        Catalog catalog = loadBesideAGoodOne().catalog();

        assertThat(catalog.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("bad.jar", "bad.Search is missing"),
                        warning -> assertThat(warning).contains("user.jar", "needs the plugin 'bad'"));
        assertThat(catalog.plugins())
                .filteredOn(plugin -> plugin.skipped().isPresent())
                .hasSize(2);
    }

    @Test
    void algorithmThatThrowsFailsItsRunAloneAndKeepsItsBest() throws IOException {
        String step =
                "if (run.evaluations() == 20) { throw new IllegalStateException(\"boom\"); } run.evaluate(solution);";
        write(bad(PluginJar.algorithm("bad", "", step)), "plugins/bad.jar");
        write(good, "plugins/good.jar");
        Superpose superpose = load("plugins");

        Result result = solve(superpose, "bad");

        assertThat(result.stop()).isEqualTo(Stop.ERROR);
        assertThat(result.error().orElseThrow()).contains("bad", "boom");
        assertThat(result.evaluations()).isEqualTo(20);
        assertThat(result.objective()).isEqualTo(Math.abs(result.point().reals()[0]));
        assertThat(solve(superpose, "good").stop()).isEqualTo(Stop.EVALUATIONS);
    }
}
