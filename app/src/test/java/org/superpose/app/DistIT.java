package org.superpose.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.internal.Folders;
import org.superpose.testkit.internal.PluginJar;

class DistIT {
    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("my solver");
    }

    private Cli.Outcome dist(String plugins) {
        return Cli.run("dist --with", plugins, "--out", out());
    }

    private List<String> jars() throws IOException {
        return Files.readAllLines(out().resolve("plugins/bundled.txt"));
    }

    private Cli.Outcome runThere(String line, Object... more) throws Exception {
        ProcessBuilder process = Cli.launcher(folder, line, more);
        process.command().set(0, out().resolve("bin/superpose").toString());
        process.environment().put("SUPERPOSE_NO_ARCHIVE", "1");
        return Cli.complete(process);
    }

    @Test
    void cutsARunnableDistributionThatNamesWhatItLacks() throws Exception {
        assertThat(dist("wsa,constraints,engineering").status()).isZero();
        assertThat(jars()).containsExactly("constraints.jar", "engineering.jar", "wsa.jar");
        assertThat(Folders.files(out())).map(Path::toString).noneMatch(file -> file.contains("pfsp"));

        String solve = "solve engineering:welded-beam --evaluations 2000 --seed 3 --json";
        assertThat(runThere(solve).firstRun().number("objective"))
                .isEqualTo(Cli.run(solve + " -a wsa").firstRun().number("objective"));
        runThere("solve pfsp:ta001").isRefusedWith("'pfsp'", "left out");
        runThere("solve", Cli.example("can.yaml")).isRefusedWith("'formula'", "left out");
        assertThat(runThere("plugin new mine --kind algorithm").status()).isZero();
        assertThat(folder.resolve("mine/repository/org/superpose/superpose-testkit"))
                .isNotEmptyDirectory();
    }

    @Test
    void bringsWhatIsNeededOrNamedByDefault() throws IOException {
        assertThat(dist("p-wsar,ali").out()).contains("default algorithm p-wsar");
        assertThat(jars())
                .containsExactly("ali.jar", "constraints.jar", "functions.jar", "moves.jar", "ssbma.jar", "wsar.jar");
    }

    @Test
    void takesAStrangersJarWithItsLibrariesAndADefaultAlgorithm() throws Exception {
        Path library =
                new PluginJar().compiling("lib", "public class Base {}").writeTo(folder.resolve("in/lib/base.jar"));
        Path jar = PluginJar.of("mine")
                .declaring("Class-Path", "lib/base.jar")
                .against(library)
                .compiling("mine", PluginJar.algorithm("mine", "Object used = new lib.Base();"))
                .writeTo(folder.resolve("in/mine-1.0.jar"));
        Cli.run("dist -a mine --with", "ssbma,pfsp," + jar, "--out", out());
        Folders.delete(folder.resolve("in"));

        assertThat(runThere("solve pfsp:ta001 --evaluations 10 --json").json().text("algorithm"))
                .isEqualTo("mine");
    }

    @Test
    void refusesBadInputBeforeItWrites() throws IOException {
        dist("wsa,enginering").isRefusedWith("Did you mean 'engineering'");
        dist("pfsp").isRefusedWith("holds an algorithm");
        dist("wsa,absent.jar").isRefusedWith("absent.jar");
        Cli.run("dist --with wsa -a de --out", out()).isRefusedWith("'de'");
        assertThat(out()).doesNotExist();

        Files.writeString(Files.createDirectory(out()).resolve(".notes"), "mine");
        dist("wsa").isRefusedWith("not empty");
        assertThat(Folders.files(out())).containsExactly(Path.of(".notes"));
    }
}
