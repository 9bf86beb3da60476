package org.superpose.experiment.internal.store;

import com.google.common.primitives.Bytes;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A file of JSON objects, one a line, that only grows. The last member of each is a checksum of what precedes it.
 *
 * <p>A record goes to the operating system at once, so it survives the process. A thread of the log's own then forces
 * it to the disk, so no run waits for that.
 */
final class RecordLog implements Closeable {
    private static final String CHECKSUM_START = ",\"crc32c\":\"";
    private static final int CHECKSUM_LENGTH = checksum(new byte[0], 0).length;

    /** Where a record lies in the file. */
    record Place(long offset, int length) {}

    // Not a channel, which an interrupt of the writing thread would close.
    private final RandomAccessFile file;
    private final ExecutorService syncer = Executors.newSingleThreadExecutor(new ThreadFactoryBuilder()
            .setNameFormat("superpose-store")
            .setDaemon(true)
            .build());
    private final AtomicBoolean syncIsDue = new AtomicBoolean();
    private volatile @Nullable IOException syncFailure;
    private long end;

    /** Continues a log after this many bytes, and drops the torn record that may follow them. */
    RecordLog(RandomAccessFile file, long end) throws IOException {
        this.file = file;
        this.end = end;
        file.setLength(end);
        if (end > 0) {
            file.seek(end - 1);
            if (file.read() != '\n') {
                file.write('\n');
                this.end++;
            }
        }
    }

    /**
     * Visits every line, and returns the length of the file without a torn last record.
     *
     * @param damaged takes the numbers, from 1, of the lines that are no intact records
     */
    static long scan(Path path, BiConsumer<String, Place> visitor, LongConsumer damaged) throws IOException {
        ByteArrayOutputStream pending = new ByteArrayOutputStream();
        byte[] block = new byte[1 << 16];
        long offset = 0;
        long number = 0;
        try (InputStream in = Files.newInputStream(path)) {
            for (int filled = in.read(block); filled >= 0; filled = in.read(block)) {
                int start = 0;
                for (int i = 0; i < filled; i++) {
                    if (block[i] == '\n') {
                        pending.write(block, start, i - start);
                        number++;
                        if (!visit(pending.toByteArray(), offset, visitor)) {
                            damaged.accept(number);
                        }
                        offset += pending.size() + 1;
                        pending.reset();
                        start = i + 1;
                    }
                }
                pending.write(block, start, filled - start);
            }
        }
        return visit(pending.toByteArray(), offset, visitor) ? offset + pending.size() : offset;
    }

    /** Returns false if the line is neither a record nor empty. */
    private static boolean visit(byte[] line, long offset, BiConsumer<String, Place> visitor) {
        // Version control may have changed the line ends.
        int length = line.length > 0 && line[line.length - 1] == '\r' ? line.length - 1 : line.length;
        int body = length - CHECKSUM_LENGTH;
        if (body <= 0 || !Arrays.equals(line, body, length, checksum(line, body), 0, CHECKSUM_LENGTH)) {
            return length == 0;
        }
        visitor.accept(new String(line, 0, length, StandardCharsets.UTF_8), new Place(offset, length));
        return true;
    }

    static String read(RandomAccessFile file, Place place) throws IOException {
        byte[] bytes = new byte[place.length()];
        file.seek(place.offset());
        file.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** Adds a JSON object that has at least one member. If that fails, the file is left as it was. */
    synchronized Place append(String json) throws IOException {
        IOException earlier = syncFailure;
        if (earlier != null) {
            throw earlier;
        }
        byte[] body = json.substring(0, json.length() - 1).getBytes(StandardCharsets.UTF_8);
        byte[] line = Bytes.concat(body, checksum(body, body.length), new byte[] {'\n'});
        try {
            file.write(line);
        } catch (IOException e) {
            file.setLength(end);
            throw e;
        }
        Place place = new Place(end, line.length - 1);
        end += line.length;
        if (syncIsDue.compareAndSet(false, true)) {
            syncer.execute(this::sync);
        }
        return place;
    }

    private void sync() {
        syncIsDue.set(false);
        try {
            file.getFD().sync();
        } catch (IOException e) {
            syncFailure = e;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        try (file) {
            syncer.shutdown();
            Uninterruptibles.awaitTerminationUninterruptibly(syncer);
        }
        IOException failure = syncFailure;
        if (failure != null) {
            throw failure;
        }
    }

    private static byte[] checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (CHECKSUM_START + HexFormat.of().toHexDigits((int) crc.getValue()) + "\"}")
                .getBytes(StandardCharsets.US_ASCII);
    }
}
