package org.superpose.plugins.spark;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.spark.SparkFiles;
import org.slf4j.LoggerFactory;
import org.superpose.api.backend.Job;

/** Starts a job's worker once in each executor, apart from Spark's classes. All of the executor's cores share it. */
final class Workers {
    private record Started(URLClassLoader loader, AutoCloseable worker) {}

    private static final Map<String, Started> BY_JAR_NAME = new ConcurrentHashMap<>();

    private Workers() {}

    @SuppressWarnings("unchecked") // Job.WORKER_CLASS promises it.
    static Function<String, String> of(String jarName) {
        return (Function<String, String>)
                BY_JAR_NAME.computeIfAbsent(jarName, Workers::start).worker();
    }

    private static Started start(String jarName) {
        try {
            URL[] jar = {Path.of(SparkFiles.get(jarName)).toUri().toURL()};
            URLClassLoader loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader());
            return new Started(loader, (AutoCloseable)
                    loader.loadClass(Job.WORKER_CLASS).getConstructor().newInstance());
        } catch (IOException | ReflectiveOperationException e) {
            Throwable cause = e;
            while (cause instanceof InvocationTargetException wrapper) {
                cause = wrapper.getTargetException();
            }
            throw new IllegalStateException("Superpose cannot start on this executor: " + cause, cause);
        }
    }

    /** An executor's worker ends with its process. In local mode that process is the driver, which lives on. */
    static void close(String jarName) {
        Started started = BY_JAR_NAME.remove(jarName);
        if (started != null) {
            try {
                started.worker().close();
                started.loader().close();
            } catch (Exception e) {
                LoggerFactory.getLogger(Workers.class).warn("the local worker did not close: {}", e.toString());
            }
        }
    }
}
