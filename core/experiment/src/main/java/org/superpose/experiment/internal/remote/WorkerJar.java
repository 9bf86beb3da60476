package org.superpose.experiment.internal.remote;

import com.google.common.base.Joiner;
import com.google.common.io.Resources;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.superpose.Superpose;
import org.superpose.api.Component;
import org.superpose.api.backend.Backend;
import org.superpose.api.backend.Job;
import org.superpose.experiment.internal.run.CheckedPlan;
import org.superpose.experiment.internal.run.CheckedProblem;
import org.superpose.internal.Folders;
import org.superpose.internal.Kinds;
import org.superpose.internal.run.Failures;

/** The jar of {@link Job#workerJar}: the host, the plugins, the problems' files and the plan. Thread-safe. */
public final class WorkerJar implements Closeable {
    private final Superpose superpose;
    private final CheckedPlan plan;
    private @Nullable Path path;

    public WorkerJar(Superpose superpose, CheckedPlan plan) {
        this.superpose = superpose;
        this.plan = plan;
    }

    /** Builds it on first use. */
    public synchronized Path path() {
        try {
            if (path == null) {
                path = Files.createTempFile("superpose-worker", ".jar");
                write(path);
            }
            return path;
        } catch (IOException e) {
            throw new UncheckedIOException("the jar for the workers cannot be written: " + Failures.describe(e), e);
        }
    }

    private void write(Path file) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Job.WORKER_CLASS);
        try (JarOutputStream jar =
                new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(file)), manifest)) {
            jar.setLevel(Deflater.NO_COMPRESSION); // Most of it is jars.
            jar.putNextEntry(new ZipEntry(Job.WORKER_CLASS.replace('.', '/') + ".class"));
            Resources.copy(Resources.getResource(WorkerBoot.class, WorkerBoot.class.getSimpleName() + ".class"), jar);
            Set<Path> host = HostClassPath.entries();
            int position = 0;
            for (Path entry : host) {
                copy(entry, numbered(WorkerBoot.HOST, position++) + "-" + entry.getFileName(), jar);
            }
            List<String> pluginFolders = new ArrayList<>();
            for (Path plugin : plugins(host)) {
                String folder = numbered("plugins", pluginFolders.size());
                copy(plugin, folder + "/" + plugin.getFileName(), jar);
                pluginFolders.add(folder);
            }
            copyProblemFiles(jar);
            jar.putNextEntry(new ZipEntry(ShippedPlan.NAME));
            jar.write(ShippedPlan.write(plan, superpose.dataFolder(), pluginFolders)
                    .getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String numbered(String folder, int position) {
        return String.format(Locale.ROOT, "%s/%04d", folder, position);
    }

    /**
     * Returns all plugin jars but those of backends, as a coalition may choose members and moves while it runs. One
     * whose extension yields to another's comes first, so that it yields on the worker too.
     */
    private List<Path> plugins(Set<Path> host) {
        return superpose.catalog().plugins().stream()
                .filter(plugin -> plugin.skipped().isEmpty())
                .filter(plugin -> plan.plugins().contains(plugin)
                        || plugin.extensions().stream().noneMatch(Backend.class::isInstance))
                .sorted(Comparator.comparing(
                        plugin -> plugin.extensions().stream().allMatch(this::keepsItsId)))
                .map(plugin -> plugin.origin().toAbsolutePath().normalize())
                .filter(origin -> !host.contains(origin))
                .toList();
    }

    private boolean keepsItsId(Component extension) {
        String id = extension.description().id();
        return Kinds.of(extension).stream()
                .map(kind -> superpose.catalog().find(kind.asSubclass(Component.class), id))
                .allMatch(Optional.of(extension)::equals);
    }

    private void copyProblemFiles(JarOutputStream jar) throws IOException {
        Set<Path> files = new TreeSet<>();
        for (CheckedProblem problem : plan.problems()) {
            for (Path file : problem.named().files()) {
                files.addAll(filesUnder(file));
            }
        }
        for (Path file : files) {
            copy(file, ShippedPlan.placeOf(file), jar);
        }
        // A path such as ../data/a.txt needs its starting folder, even an empty one.
        jar.putNextEntry(new ZipEntry(ShippedPlan.placeOf(plan.plan().folder()) + "/"));
    }

    /** Copies a file, or the files of a folder. */
    private static void copy(Path source, String name, JarOutputStream jar) throws IOException {
        for (Path file : filesUnder(source)) {
            jar.putNextEntry(new ZipEntry(
                    file.equals(source) ? name : name + "/" + Joiner.on('/').join(source.relativize(file))));
            Files.copy(file, jar);
        }
    }

    private static List<Path> filesUnder(Path source) throws IOException {
        return Files.isDirectory(source)
                ? Folders.files(source).stream().map(source::resolve).toList()
                : List.of(source);
    }

    @Override
    public synchronized void close() throws IOException {
        if (path != null) {
            Files.deleteIfExists(path);
        }
    }
}
