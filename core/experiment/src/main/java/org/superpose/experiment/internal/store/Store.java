package org.superpose.experiment.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.superpose.api.InputException;
import org.superpose.experiment.internal.plan.Origin;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;
import org.superpose.internal.text.WholeFiles;

/** An experiment's folder, which one process has open at a time. No record is ever changed or removed. Thread-safe. */
public final class Store implements Closeable {
    public static final String RECORDS = "results.jsonl";
    public static final String MANIFEST = "experiment.json";

    static final int FORMAT = 1;

    private static final int MOST_DAMAGE_LISTED = 20;

    private record Labels(String algorithm, String problem) {}

    private record Latest(String key, StoredRun run) {}

    private final Path folder;
    private final Path records;
    private final FolderLock lock;
    private final Consumer<String> warnings;
    private final Map<String, NavigableMap<Long, StoredRun>> byKeyAndSeed = new HashMap<>();
    private final Map<Labels, Latest> latest = new HashMap<>();
    private long intactLength;
    private @Nullable RecordLog log;

    private Store(Path folder, FolderLock lock, Consumer<String> warnings) {
        this.folder = folder;
        this.lock = lock;
        this.warnings = warnings;
        records = folder.resolve(RECORDS);
    }

    /** Tells whether an experiment has been begun in a folder. */
    public static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve(MANIFEST)) || Files.exists(folder.resolve(RECORDS));
    }

    /**
     * Locks an existing folder and reads its records.
     *
     * @param warnings is told of each damaged record
     * @throws InputException if another process has it open, or a later version wrote it
     */
    public static Store open(Path folder, Consumer<String> warnings) throws IOException {
        Store store = new Store(folder, FolderLock.acquire(folder), warnings);
        try {
            store.scan();
            return store;
        } catch (IOException | RuntimeException e) {
            store.close();
            throw e;
        }
    }

    private synchronized void scan() throws IOException {
        if (!Files.exists(records)) {
            return;
        }
        List<Long> damaged = new ArrayList<>();
        intactLength = RecordLog.scan(records, (json, place) -> index(parse(records, json), place), damaged::add);
        damaged.stream()
                .limit(MOST_DAMAGE_LISTED)
                .forEach(line -> warnings.accept(
                        records + ", line " + line + ": this record is damaged, and is ignored. The others are kept."));
        if (damaged.size() > MOST_DAMAGE_LISTED) {
            warnings.accept(records + ": " + (damaged.size() - MOST_DAMAGE_LISTED) + " more records are damaged.");
        }
        if (intactLength < Files.size(records)) {
            warnings.accept(records + ": the last record is torn, and is dropped.");
        }
    }

    private static JsonObject parse(Path file, String json) {
        JsonObject object = Json.parseObject(json);
        Origin origin = cause -> new InputException(file + ": " + cause);
        return origin.check(() -> {
            object.requireFormat(FORMAT);
            return object;
        });
    }

    private void index(JsonObject record, RecordLog.Place place) {
        index(
                record.text("key"),
                new Labels(record.text("algorithm"), record.text("problem")),
                RunJson.summary(record, place));
    }

    private void index(String key, Labels labels, StoredRun run) {
        byKeyAndSeed.computeIfAbsent(key, unused -> new TreeMap<>()).put(run.seed(), run);
        latest.put(labels, new Latest(key, run));
    }

    /**
     * Returns the latest plan. One that is damaged is reported and counts as missing.
     *
     * @throws InputException if a later version wrote it
     */
    public Optional<Manifest> manifest() throws IOException {
        Path file = folder.resolve(MANIFEST);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        boolean later = false;
        try {
            later = Json.parseObject(text).whole("format") > FORMAT;
            return Optional.of(Manifest.fromJson(parse(file, text)));
        } catch (InputException e) {
            if (later) {
                throw e;
            }
            warnings.accept(file + " is damaged: " + e.getMessage());
            return Optional.empty();
        }
    }

    /** Returns the least seed of a stored run. */
    public synchronized Optional<Long> leastSeed() {
        return byKeyAndSeed.values().stream().map(NavigableMap::firstKey).min(Long::compare);
    }

    /** Makes this the latest plan, and gets ready to add runs. */
    public synchronized void begin(Manifest manifest) throws IOException {
        WholeFiles.write(folder.resolve(MANIFEST), manifest.toJson() + "\n");
        log = new RecordLog(new RandomAccessFile(records.toFile(), "rw"), intactLength);
    }

    /**
     * Adds a run. A later record of the same conditions and seed stands in for an earlier one.
     *
     * @param json as {@link RunJson} writes it
     * @param parsed the same, parsed
     */
    public synchronized void add(Filing filing, String json, JsonObject parsed) throws IOException {
        String record = "{\"format\":%s,\"key\":\"%s\",\"algorithm\":%s,\"problem\":%s,\"conditions\":%s,%s"
                .formatted(
                        FORMAT,
                        filing.key(),
                        Json.write(filing.algorithm()),
                        Json.write(filing.problem()),
                        filing.conditions().json(),
                        json.substring(1));
        RecordLog.Place place =
                Objects.requireNonNull(log, "begin() comes first").append(record);
        index(filing.key(), new Labels(filing.algorithm(), filing.problem()), RunJson.summary(parsed, place));
    }

    public synchronized Optional<StoredRun> find(String key, long seed) {
        return Optional.ofNullable(runsOf(key).get(seed));
    }

    /** Returns those that are stored of so many runs from this seed on. */
    public synchronized List<StoredRun> runs(String key, long firstSeed, int count) {
        return List.copyOf(runsOf(key).subMap(firstSeed, firstSeed + count).values());
    }

    private NavigableMap<Long, StoredRun> runsOf(String key) {
        return byKeyAndSeed.getOrDefault(key, Collections.emptyNavigableMap());
    }

    /** Says what has changed since the last run that was stored under the same labels. */
    public synchronized List<String> changes(Filing filing) {
        Latest last = latest.get(new Labels(filing.algorithm(), filing.problem()));
        if (last == null || last.key().equals(filing.key())) {
            return List.of();
        }
        return filing.conditions()
                .changesSince(
                        new Conditions(Json.write(details().record(last.run()).object("conditions"))));
    }

    public DetailReader details() {
        return new DetailReader(records);
    }

    @Override
    public synchronized void close() throws IOException {
        try (lock) {
            if (log != null) {
                log.close();
            }
        }
    }
}
