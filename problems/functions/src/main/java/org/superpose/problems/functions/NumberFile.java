package org.superpose.problems.functions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.superpose.api.InputException;
import org.superpose.api.Numbers;
import org.superpose.api.text.TextFile;

/** Rows of numbers between blanks, from which vectors and matrices of one size are cut. Rows count from 0. */
public final class NumberFile {
    private static final int LONGEST_QUOTED = 30;

    private record Row(int line, String text) {}

    private final TextFile file;
    private final int size;
    private final List<Row> rows = new ArrayList<>();

    NumberFile(TextFile file, int size) {
        this.file = file;
        this.size = size;
        List<String> lines = file.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isBlank()) {
                rows.add(new Row(i + 1, lines.get(i)));
            }
        }
    }

    /** Returns the start of a row. */
    public double[] vector(int row) {
        if (row >= rows.size()) {
            throw file.error("ends after " + rows.size() + " rows of numbers, but more are needed.");
        }
        double[] vector = new double[size];
        int found = read(rows.get(row), vector, 0);
        if (found < size) {
            throw file.error(rows.get(row).line(), "has " + found + " numbers, but " + size + " are needed.");
        }
        return vector;
    }

    /** Returns the starts of the first rows. */
    public List<double[]> vectors(int count) {
        return IntStream.range(0, count).mapToObj(this::vector).toList();
    }

    /** Returns the first vectors of the file, read as one stream of numbers in which line ends mean nothing. */
    public List<double[]> vectorsAcrossLines(int count) {
        double[] numbers = new double[count * size];
        int found = 0;
        for (Row row : rows) {
            found = read(row, numbers, found);
        }
        if (found < numbers.length) {
            throw file.error("has " + found + " numbers, but " + numbers.length + " are needed.");
        }
        return IntStream.range(0, count)
                .mapToObj(k -> Arrays.copyOfRange(numbers, k * size, (k + 1) * size))
                .toList();
    }

    /** Returns the matrix that starts in this row. */
    public Matrix matrix(int firstRow) {
        return Matrix.ofRows(IntStream.range(firstRow, firstRow + size)
                .mapToObj(this::vector)
                .toArray(double[][]::new));
    }

    /** Returns the first matrices, which lie one below the other. */
    public List<Matrix> matrices(int count) {
        return IntStream.range(0, count).mapToObj(k -> matrix(k * size)).toList();
    }

    /** Returns the permutation of 1, 2, ... in the first row, as indices from 0. */
    public int[] permutation() {
        double[] numbers = vector(0);
        if (!Arrays.equals(Arrays.stream(numbers).sorted().toArray(), Vectors.of(size, i -> i + 1))) {
            throw file.error(rows.get(0).line(), "expected each of the numbers 1 to " + size + " once.");
        }
        return Arrays.stream(numbers).mapToInt(number -> (int) number - 1).toArray();
    }

    /** Fills an array from an index on, as far as the row reaches, and returns the index after the last number. */
    private int read(Row row, double[] numbers, int from) {
        StringTokenizer words = new StringTokenizer(row.text());
        int next = from;
        while (next < numbers.length && words.hasMoreTokens()) {
            String word = words.nextToken();
            numbers[next++] = Numbers.parse(word).orElseThrow(() -> notANumber(row, word));
        }
        return next;
    }

    private InputException notANumber(Row row, String word) {
        String quoted = word.length() > LONGEST_QUOTED ? word.substring(0, LONGEST_QUOTED) + "..." : word;
        return file.error(row.line(), "'" + quoted + "' is not a number.");
    }
}
