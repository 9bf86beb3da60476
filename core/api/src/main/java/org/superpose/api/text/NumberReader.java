package org.superpose.api.text;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.superpose.api.InputException;

/**
 * Reads blocks of numbers that blanks and line ends separate, as benchmark files hold them. The decimal mark is a point.
 * Empty lines and lines that begin with {@code #} do not count; other text is skipped only where the caller asks for it.
 *
 * <pre>{@code
 * NumberReader numbers = new NumberReader(file);
 * numbers.skipTitles();
 * int items = numbers.whole("the number of items", 1, 100_000);
 * double[] weights = numbers.amounts("a weight", items);
 * numbers.end();
 * }</pre>
 *
 * <p>An <i>amount</i> is a number from 0 to 1e15. Whatever does not fit is refused with an {@link InputException} that
 * names the file, the line and {@code what} was expected.
 */
public final class NumberReader {
    /** A spreadsheet's error value, such as #N/A, stands for a number and begins no comment. */
    private static final Pattern COMMENT = Pattern.compile("#(?!N/A|[A-Z/0]{3,6}[!?])");

    /** A smaller bound is a fact of the file, such as its number of tasks, and no limit of ours. */
    private static final int LEAST_LIMIT = 1000;

    private final TextFile file;
    private final String text;
    private int position;
    private int line = 1;
    private int tokenStart;
    private int tokenLine = 1;
    private boolean atLineStart = true;
    private int skippedLine;

    public NumberReader(TextFile file) {
        this.file = file;
        this.text = file.text();
    }

    /** Skips to the next line that is made wholly of numbers, and tells whether there is one. */
    public boolean skipTitles() {
        while (hasNext() && shareOfNumbers() < 1) {
            skipLine();
        }
        return hasNext();
    }

    /** Skips lines that are mostly words. A row of numbers with a word among them stays, to be refused when read. */
    public void skipCaptions() {
        while (hasNext() && atLineStart && shareOfNumbers() < 0.5) {
            skipLine();
        }
    }

    /** Moves past the next match of a pattern, such as a heading. Without a match it stays where it is. */
    public Optional<MatchResult> skipPast(Pattern pattern) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.find(position)) {
            return Optional.empty();
        }
        tokenLine = line + lineEnds(position, matcher.start());
        line = tokenLine + lineEnds(matcher.start(), matcher.end());
        position = matcher.end();
        atLineStart = false;
        return Optional.of(matcher.toMatchResult());
    }

    /** Tells whether any number or word is left. */
    public boolean hasNext() {
        while (position < text.length()) {
            char c = text.charAt(position);
            if (Amounts.isBlank(c)) {
                position++;
                if (c == '\n') {
                    line++;
                    atLineStart = true;
                }
            } else if (c == '#' && atLineStart && isComment()) {
                position = lineEnd();
            } else {
                return true;
            }
        }
        return false;
    }

    /** Counts the numbers and words from the next one to the end of its line. */
    public int width() {
        int count = 0;
        for (NumberReader ahead = aheadOnLine(); ahead.nextOnLine(); ) {
            count++;
        }
        return count;
    }

    /** Returns a reader at the same place, to look ahead with. */
    public NumberReader copy() {
        NumberReader copy = new NumberReader(file);
        copy.position = position;
        copy.line = line;
        copy.tokenLine = tokenLine;
        copy.atLineStart = atLineStart;
        copy.skippedLine = skippedLine;
        return copy;
    }

    /** Reads any number, or passes over a word and gives NaN. */
    public double next(String what) {
        if (!hasNext()) {
            throw error("the file ends where " + what + " should follow. Is it cut off?" + skipped());
        }
        takeToken();
        return value();
    }

    /** Reads an amount. */
    public double amount(String what) {
        double value = next(what);
        if (!Amounts.isValid(value)) {
            throw error(Amounts.complaint(what, token(), value));
        }
        return value;
    }

    /** Reads amounts, over as many lines as they take. */
    public double[] amounts(String what, int count) {
        expect(count);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = amount(what);
        }
        return values;
    }

    /** Reads a line that must hold exactly this many amounts. */
    public double[] row(String what, int count) {
        requireWidth(count);
        return amounts(what, count);
    }

    /** Refuses the next line unless it holds exactly this many numbers and words. */
    public void requireWidth(int count) {
        int width = hasNext() ? width() : count;
        if (width != count) {
            tokenLine = line;
            position = lineEnd();
            throw error("this row has " + width + " entries, but " + count + " numbers are needed."
                    + (width < count && !hasNext() ? " Is the file cut off?" : "") + skipped());
        }
    }

    /** Reads a whole number from {@code least} to {@code most}. */
    public int whole(String what, int least, int most) {
        double value = next(what);
        if (value != Math.rint(value) || value < least || value > most) {
            String top = (value > most && most >= LEAST_LIMIT ? "the limit of " : "") + most;
            String range = least == most ? top : "a whole number from " + least + " to " + top;
            throw error(what + " must be " + range + ", not " + Amounts.quote(token()) + "." + skipped());
        }
        return (int) value;
    }

    /** Refuses a file that is too short to hold this many more numbers. Call it before making room for them. */
    public void expect(long count) {
        if (2 * count - 1 > text.length() - position) {
            int last = line + lineEnds(position, text.stripTrailing().length());
            throw error(count + " more numbers should follow, but the file ends at line " + last + ". Is it cut off?"
                    + skipped());
        }
    }

    /** Refuses numbers that are left over. Closing lines of text are allowed. */
    public void end() {
        skipCaptions();
        if (hasNext()) {
            takeToken();
            throw error(Amounts.quote(token()) + " is left over: the file holds more than its header promises.");
        }
    }

    /** Returns the line of what was read last, counted from 1. */
    public int line() {
        return tokenLine;
    }

    /** Returns an error that names the file and the line of what was read last. */
    public InputException error(String cause) {
        return file.error(tokenLine, cause);
    }

    /** A damaged line of data may have passed for text, and shows only in what goes wrong after it. */
    private String skipped() {
        return skippedLine == 0 ? "" : " (Line " + skippedLine + " was skipped as text.)";
    }

    private boolean isComment() {
        return COMMENT.matcher(text).region(position, text.length()).lookingAt();
    }

    private double shareOfNumbers() {
        int numbers = 0;
        int all = 0;
        for (NumberReader ahead = aheadOnLine(); ahead.nextOnLine(); all++) {
            numbers += Double.isNaN(ahead.value()) ? 0 : 1;
        }
        return (double) numbers / all;
    }

    private NumberReader aheadOnLine() {
        hasNext();
        return copy();
    }

    private boolean nextOnLine() {
        int current = line;
        boolean found = hasNext() && line == current;
        if (found) {
            takeToken();
        }
        return found;
    }

    private void takeToken() {
        tokenStart = position;
        tokenLine = line;
        atLineStart = false;
        while (position < text.length() && !Amounts.isBlank(text.charAt(position))) {
            position++;
        }
    }

    private double value() {
        return Amounts.parse(text, tokenStart, position);
    }

    private String token() {
        return text.substring(tokenStart, position);
    }

    private void skipLine() {
        skippedLine = line;
        tokenLine = line;
        position = lineEnd();
    }

    private int lineEnd() {
        int end = text.indexOf('\n', position);
        return end < 0 ? text.length() : end;
    }

    private int lineEnds(int from, int to) {
        return (int)
                IntStream.range(from, to).filter(i -> text.charAt(i) == '\n').count();
    }
}
