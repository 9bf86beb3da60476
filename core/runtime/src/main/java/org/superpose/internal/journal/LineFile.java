package org.superpose.internal.journal;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import org.superpose.api.InputException;

/** A locked file that grows by whole lines. It avoids channels for writing, since an interrupt would close them. */
final class LineFile implements Closeable {
    private static final int LONGEST_LINE = 64 << 20;

    private final RandomAccessFile file;

    LineFile(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "rw");
        boolean locked = false;
        try {
            locked = file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException e) {
            locked = false;
        } finally {
            if (!locked) {
                file.close();
            }
        }
        if (!locked) {
            throw new InputException("another run is using it.");
        }
    }

    /** Hands over each line that is complete, with its number, and returns what follows the last line end. */
    byte[] read(ObjIntConsumer<String> reader) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] block = new byte[1 << 16];
        int number = 0;
        for (int count = file.read(block); count > 0; count = file.read(block)) {
            int from = 0;
            for (int i = 0; i < count; i++) {
                if (block[i] == '\n') {
                    line.write(block, from, i - from);
                    reader.accept(line.toString(StandardCharsets.UTF_8), ++number);
                    line.reset();
                    from = i + 1;
                }
            }
            line.write(block, from, count - from);
            if (line.size() > LONGEST_LINE) {
                throw new InputException("it is no journal.");
            }
        }
        return line.toByteArray();
    }

    void dropLast(int bytes) throws IOException {
        file.setLength(file.length() - bytes);
    }

    /** One write, so that a killed process leaves the line whole or torn at the end of the file. */
    void append(String line) throws IOException {
        file.write((line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    void sync() throws IOException {
        file.getFD().sync();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
