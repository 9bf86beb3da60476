package org.superpose.app;

import java.io.PrintWriter;
import java.time.Duration;

/** Progress on standard error: one line that a terminal rewrites, or a plain line now and then for a pipe. */
final class ProgressLine implements AutoCloseable {
    private static final boolean TERMINAL = Boolean.getBoolean("superpose.terminal");
    private static final String ERASE = "\r\u001b[K";
    private static final int WIDTH = 79;
    private static final int BAR_WIDTH = 16;
    private static final long SECONDS_BETWEEN_PLAIN_LINES = 5;

    private final PrintWriter err;
    private long nextPlainSecond = 2;
    private boolean shown;

    ProgressLine(PrintWriter err) {
        this.err = err;
    }

    /** Shows the share done, from 0 to 1, with a few words and the time left. */
    synchronized void show(double share, Duration elapsed, String status) {
        String left = share > 0 && share < 1 && elapsed.toMillis() > 300
                ? ", " + timeText((double) elapsed.toMillis() / 1e3 * (1 - share) / share) + " left"
                : "";
        String text = (int) (100 * share) + "%  " + Columns.printable(status) + left;
        if (TERMINAL) {
            int filled = (int) (BAR_WIDTH * Math.min(1, share));
            String line = "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + text;
            err.print(ERASE + line.substring(0, Math.min(WIDTH, line.length())));
            err.flush();
            shown = true;
        } else if (elapsed.toSeconds() >= nextPlainSecond) {
            // A log of a week's run stays short.
            nextPlainSecond = elapsed.toSeconds() + Math.max(SECONDS_BETWEEN_PLAIN_LINES, elapsed.toSeconds() / 10);
            err.println(text);
        }
    }

    static String timeText(double seconds) {
        long whole = (long) Math.ceil(seconds);
        if (whole < 120) {
            return whole + " s";
        }
        return whole < 7200 ? (whole + 30) / 60 + " min" : whole / 3600 + " h " + whole % 3600 / 60 + " min";
    }

    /** Makes room for another message. */
    synchronized void erase() {
        if (shown) {
            err.print(ERASE);
            err.flush();
            shown = false;
        }
    }

    @Override
    public void close() {
        erase();
    }
}
