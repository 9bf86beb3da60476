package org.superpose.api.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.superpose.api.InputException;

/**
 * A user's text file, decoded whichever way it was saved: UTF-8 with or without a byte-order mark, UTF-16 or
 * Windows-1252, with any line ends. Immutable.
 */
public final class TextFile {
    /** The size of the largest file that is read. */
    public static final int MAX_BYTES = 256 << 20;

    private final String name;
    private final String text;

    private TextFile(String name, String text) {
        this.name = name;
        this.text = text;
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it is missing, unreadable, too large or no text
     */
    public static TextFile read(Path path) {
        if (Files.isDirectory(path)) {
            throw new InputException(path + ": this is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            if (Files.size(path) > MAX_BYTES) {
                throw tooLarge(path.toString());
            }
            return read(path.toString(), in);
        } catch (NoSuchFileException e) {
            throw new InputException(path + ": no such file.", e);
        } catch (AccessDeniedException e) {
            throw new InputException(path + ": permission denied.", e);
        } catch (IOException e) {
            throw new InputException(path + ": cannot be read: " + e.getMessage(), e);
        }
    }

    /** Reads a stream, such as an entry of an archive, under the name that errors will use. */
    public static TextFile read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw tooLarge(name);
        }
        String text = Encodings.decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(name + ": this is not a text file. Save a workbook as CSV first.");
        }
        return of(name, text);
    }

    /** Wraps text that is already decoded. */
    public static TextFile of(String name, String text) {
        return new TextFile(name, text.replace("\r\n", "\n").replace('\r', '\n'));
    }

    private static InputException tooLarge(String name) {
        return new InputException(name + ": larger than the limit of " + (MAX_BYTES >> 20) + " MB.");
    }

    public String name() {
        return name;
    }

    /** Returns the whole text, with line feeds for line ends and no byte-order mark. */
    public String text() {
        return text;
    }

    /** Returns an error that names this file. */
    public InputException error(String cause) {
        return new InputException(name + ": " + cause);
    }

    /** Returns an error that names this file and a line, counted from 1. */
    public InputException error(int line, String cause) {
        return new InputException(name + ", line " + line + ": " + cause);
    }
}
