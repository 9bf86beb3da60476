package org.superpose.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.superpose.Result;
import org.superpose.Superpose;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.Algorithm;
import org.superpose.api.space.RealSpace;
import org.superpose.testkit.internal.PluginJar;

/** Plugin folders in a temporary place, and a Superpose that has loaded them. */
abstract class HostCase {
    @TempDir
    Path root;

    private final List<Superpose> opened = new ArrayList<>();

    @AfterEach
    void close() {
        opened.forEach(Superpose::close);
    }

    /** Begins a plugin with one sound algorithm of the same id, in the package of that name. */
    static PluginJar sound(String id) throws IOException {
        return PluginJar.of(id).compiling(id, PluginJar.algorithm(id, ""));
    }

    /** Returns the members of an algorithm whose summary is the value of this expression. */
    static String summary(String expression) {
        return "public String toString() { return " + expression + "; }";
    }

    Path write(PluginJar jar, String path) throws IOException {
        return jar.writeTo(root.resolve(path));
    }

    /** Loads folders, from the lowest precedence to the highest. */
    Superpose load(String... folders) {
        Superpose.Builder builder = Superpose.builder().classPath(null).dataFolder(root.resolve("data"));
        Stream.of(folders).map(root::resolve).forEach(builder::pluginFolder);
        Superpose superpose = builder.build();
        opened.add(superpose);
        return superpose;
    }

    static List<String> algorithms(Superpose superpose) {
        return superpose.catalog().all(Algorithm.class).stream()
                .map(algorithm -> algorithm.description().id())
                .toList();
    }

    static Result solve(Superpose superpose, String algorithm) {
        return superpose
                .solve(Problem.minimize(RealSpace.box(1, -1, 1), x -> Math.abs(x[0])))
                .algorithm(algorithm)
                .evaluations(50)
                .seed(1)
                .run();
    }
}
