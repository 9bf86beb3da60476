package org.superpose.experiment.internal.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;

/** Reads records again. Their places hold for good, as the file only grows. */
public final class DetailReader {
    private final Path file;

    DetailReader(Path file) {
        this.file = file;
    }

    public RunDetails read(StoredRun run) {
        return RunJson.details(record(run));
    }

    JsonObject record(StoredRun run) {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            return Json.parseObject(RecordLog.read(in, run.place()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
