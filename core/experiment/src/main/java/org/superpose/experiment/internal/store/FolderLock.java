package org.superpose.experiment.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.superpose.api.InputException;

/** Keeps other processes out of a folder. The operating system releases it when the process dies. */
final class FolderLock implements Closeable {
    // Closing any channel to a file drops this process's lock on it, so the process must not open the file twice.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static FolderLock acquire(Path folder) throws IOException {
        Path file = folder.toRealPath().resolve(".lock");
        if (!HELD.add(file)) {
            throw inUse(folder);
        }
        FolderLock lock = null;
        try {
            lock = new FolderLock(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            if (lock.channel.tryLock() == null) {
                throw inUse(folder);
            }
            return lock;
        } catch (IOException | InputException e) {
            if (lock != null) {
                lock.channel.close();
            }
            HELD.remove(file);
            throw e;
        }
    }

    private static InputException inUse(Path folder) {
        return new InputException(
                folder + " is in use by another process. Wait until it ends, or choose another folder.");
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(file);
        }
    }
}
