package org.superpose.internal.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.superpose.NamedProblem;
import org.superpose.api.InputException;
import org.superpose.api.problem.Evaluator;
import org.superpose.api.problem.ObjectiveUnavailableException;
import org.superpose.api.problem.Trait;
import org.superpose.api.space.Point;
import org.superpose.api.space.Space;
import org.superpose.internal.json.Json;
import org.superpose.internal.json.JsonObject;
import org.superpose.internal.run.Failures;
import org.superpose.internal.run.Interception;
import org.superpose.internal.run.Readings;
import org.superpose.internal.text.WholeFiles;

/**
 * Maps points to their values, in a file of JSON lines. Resuming is running the same seed again with answers from here,
 * so order and threads do not matter.
 */
public final class Journal implements Interception, AutoCloseable {
    /** An evaluation this slow is worth the wait for the disk, which guards it against a power cut too. */
    private static final long NANOS_WORTH_A_SYNC = 100_000_000;
    /** Ctrl-C reaches a user's program a moment before it cancels the run. That failure must not be recorded. */
    private static final long NANOS_FOR_AN_INTERRUPT = 100_000_000;

    private final Path path;
    private final NamedProblem named;
    private final Space space;
    private final Set<Trait> traits;
    private final LineFile file;
    private final Map<Entry.Key, Entry> entries = new ConcurrentHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable JsonObject header;
    private int damaged;
    private int firstDamagedLine;

    private Journal(Path path, NamedProblem named) throws IOException {
        this.path = path;
        this.named = named;
        space = named.problem().space();
        traits = named.problem().traits();
        file = new LineFile(path);
    }

    /** Opens or makes a journal. A file that is refused is left as it is. */
    public static Journal open(Path path, NamedProblem named, boolean acceptChanges) {
        WholeFiles.requireWritable(path);
        Journal journal = null;
        try {
            journal = new Journal(path, named);
            journal.load(acceptChanges);
            return journal;
        } catch (IOException | InputException e) {
            if (journal != null) {
                journal.close();
            }
            throw new InputException(path + " cannot be used as the journal: " + Failures.describe(e), e);
        }
    }

    private void load(boolean acceptChanges) throws IOException {
        byte[] tail = file.read(this::readLine);
        String torn = new String(tail, StandardCharsets.UTF_8);
        if (header != null) {
            Header.requireSameProblem(header, named, acceptChanges);
        } else if (!Header.OPENING.startsWith(torn) && !torn.startsWith(Header.OPENING + "1,\"kind\":\"journal\"")) {
            throw new InputException("it is no journal.");
        }
        file.dropLast(tail.length);
        if (damaged > 0) {
            warnings.add(path + ", line " + firstDamagedLine + ": damaged. " + damaged
                    + " such evaluation(s) will be redone.");
        }
    }

    private void readLine(String text, int number) {
        String line = text.replace("\uFEFF", "").strip();
        if (line.startsWith(Header.OPENING) || header == null) {
            JsonObject found = line.startsWith("{") && line.endsWith("}") ? Json.parseObject(line) : Json.object();
            Header.requireJournal(found);
            header = found;
        } else if (!line.isEmpty()) {
            try {
                Entry entry = Entry.read(Json.parseObject(line), space);
                entries.putIfAbsent(entry.key(), entry);
            } catch (InputException e) {
                firstDamagedLine = damaged++ == 0 ? number : firstDamagedLine;
            }
        }
    }

    /** Returns the seed of the runs that wrote it last. */
    public OptionalLong seed() {
        return header == null ? OptionalLong.empty() : OptionalLong.of(header.whole("seed"));
    }

    /** Records the seed and the state of the problem's files, where they are new. */
    public void begin(long seed) {
        String line = Json.write(Header.of(named, seed));
        if (header == null || !line.equals(Json.write(header))) {
            append(line, true);
        }
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public Evaluator around(Evaluator evaluator) {
        return (point, evaluation) -> {
            Readings readings = (Readings) evaluation;
            Entry.Key key = new Entry.Key(point.copy(), traits.contains(Trait.NOISY) ? readings.noiseKey() : 0);
            Entry known = entries.get(key);
            if (known == null) {
                long start = System.nanoTime();
                Entry fresh = evaluate(evaluator, key, readings);
                known = record(fresh, System.nanoTime() - start >= NANOS_WORTH_A_SYNC);
            }
            return known.replay(point, evaluation);
        };
    }

    private Entry evaluate(Evaluator evaluator, Entry.Key key, Readings readings) {
        Point point = key.point().copy();
        try {
            double objective = evaluator.evaluate(point, readings);
            // The file has no infinity, and one that is negative must not come back as a broken constraint.
            List<Double> constraints = Arrays.stream(readings.constraintValues())
                    .mapToObj(value -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value)))
                    .toList();
            return new Entry(key, objective, constraints, point.equals(key.point()) ? null : point, null);
        } catch (ObjectiveUnavailableException e) {
            throw e;
        } catch (RuntimeException e) {
            if (traits.contains(Trait.EXPENSIVE)) {
                LockSupport.parkNanos(NANOS_FOR_AN_INTERRUPT);
            }
            if (readings.isCancelled()) {
                throw new CancellationException();
            }
            String cause = Objects.requireNonNullElse(e.getMessage(), Failures.describe(e));
            return new Entry(key, Double.NaN, List.of(), null, cause);
        }
    }

    /** Returns the entry that holds: another thread may have evaluated the same point meanwhile. */
    private synchronized Entry record(Entry entry, boolean sync) {
        Entry earlier = entries.putIfAbsent(entry.key(), entry);
        if (earlier != null) {
            return earlier;
        }
        append(Json.write(entry.toJson(space)), sync);
        return entry;
    }

    private void append(String line, boolean sync) {
        try {
            file.append(line);
            if (sync) {
                file.sync();
            }
        } catch (IOException e) {
            throw new ObjectiveUnavailableException("the journal " + path + " cannot be written: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
