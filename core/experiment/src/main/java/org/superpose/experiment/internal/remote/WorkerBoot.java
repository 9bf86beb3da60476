package org.superpose.experiment.internal.remote;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The entry point of a worker jar: it unpacks the jar, and starts a {@link Worker} in a class loader of its own. It is
 * the only class at the jar's top, so it uses nothing but the JDK and has no nested class.
 */
public final class WorkerBoot implements Function<String, String>, AutoCloseable {
    /** The jar's folder of class path entries, whose names sort in their order. */
    static final String HOST = "host";

    /** The jar's copy of the files that the problems rest on, each under its original path. */
    static final String FILES = "files";

    private static final String WORKER = "org.superpose.experiment.internal.remote.Worker";

    private final Path home;
    private final URLClassLoader loader;
    private final Function<String, String> worker;
    private final Thread cleaner = new Thread(this::deleteHome);

    @SuppressWarnings("unchecked") // A Worker is such a function.
    public WorkerBoot() throws IOException, ReflectiveOperationException, URISyntaxException {
        Path jar = Path.of(WorkerBoot.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        home = Files.createTempDirectory("superpose-worker");
        Runtime.getRuntime().addShutdownHook(cleaner);
        unpack(jar, home);
        loader = new URLClassLoader(classPath(home), ClassLoader.getPlatformClassLoader());
        Constructor<?> constructor = loader.loadClass(WORKER).getConstructor(Path.class);
        worker = (Function<String, String>) constructor.newInstance(home);
    }

    /** Answers each task on the standard input with a result on the standard output. */
    public static void main(String[] arguments) throws Exception {
        PrintStream results = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        System.setOut(System.err); // What a plugin prints is no result.
        try (WorkerBoot boot = new WorkerBoot();
                BufferedReader tasks = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            tasks.lines().map(boot).forEach(results::println);
        }
    }

    private static void unpack(Path jar, Path home) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path target = home.resolve(entry.getName()).normalize();
                if (!target.startsWith(home)) {
                    throw new IOException(jar + " has an entry outside itself: " + entry.getName());
                }
                Files.createDirectories(entry.isDirectory() ? target : target.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(zip.getInputStream(entry), target);
                    // A zip keeps no permissions, and a problem's file may be a script.
                    target.toFile().setExecutable(target.startsWith(home.resolve(FILES)));
                }
            }
        }
    }

    private static URL[] classPath(Path home) throws IOException {
        List<URL> urls = new ArrayList<>();
        try (Stream<Path> entries = Files.list(home.resolve(HOST))) {
            for (Path entry : entries.sorted().toList()) {
                urls.add(entry.toUri().toURL());
            }
        }
        return urls.toArray(URL[]::new);
    }

    @Override
    public String apply(String task) {
        return worker.apply(task);
    }

    @Override
    public void close() throws IOException {
        try (loader) {
            ((Closeable) worker).close();
        } finally {
            deleteHome();
        }
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException e) {
            // The process is ending, as after Ctrl-C, and the hook is already running.
        }
    }

    private synchronized void deleteHome() {
        if (!Files.exists(home)) {
            return;
        }
        try (Stream<Path> files = Files.walk(home)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
