package org.superpose.problems.sukp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.superpose.api.text.NumberReader;
import org.superpose.api.text.TextFile;

/** Reads the layout of He, Xie, Wong and Wang: the sizes, the profits, the weights, and a row of bits per item. */
final class RelationReader {
    /** The header is the line that has all three labels, for a title may have one of them. */
    private static final Pattern ITEMS = Pattern.compile("(?i)\\bm\\h*+=(?=.{1,80}\\bn\\h*+=.{1,80}size)");

    private static final Pattern ELEMENTS = Pattern.compile("(?i)\\bn\\h*+=");
    private static final Pattern CAPACITY = Pattern.compile("(?i)size\\h*+[=:]?");

    private RelationReader() {}

    static UnionKnapsack read(TextFile file) {
        NumberReader numbers = new NumberReader(file);
        skipLabel(numbers, ITEMS);
        int items = numbers.whole("the number of items", 1, UnionKnapsack.MOST_ITEMS);
        skipLabel(numbers, ELEMENTS);
        int elements = numbers.whole("the number of elements", 1, UnionKnapsack.MOST_ELEMENTS);
        skipLabel(numbers, CAPACITY);
        double capacity = numbers.amount("the knapsack size");
        if ((long) items * elements > UnionKnapsack.MOST_CELLS) {
            throw numbers.error("the matrix is past the limit of " + UnionKnapsack.MOST_CELLS + " cells.");
        }
        numbers.skipCaptions();
        double[] profits = numbers.amounts("a profit", items);
        numbers.skipCaptions();
        double[] weights = numbers.amounts("a weight", elements);
        numbers.skipCaptions();
        return new UnionKnapsack(profits, weights, capacity, readMatrix(numbers, items, elements));
    }

    private static void skipLabel(NumberReader numbers, Pattern label) {
        if (numbers.skipPast(label).isEmpty()) {
            throw numbers.error("a header such as 'm=100 n=85 knapsack size=12015' is missing.");
        }
    }

    private static List<BitSet> readMatrix(NumberReader numbers, int items, int elements) {
        boolean rowPerLine = numbers.width() == elements;

        List<BitSet> matrix = new ArrayList<>();
        while (matrix.size() < items) {
            if (rowPerLine) {
                numbers.requireWidth(elements);
            }
            BitSet held = new BitSet(elements);
            for (int element = 0; element < elements; element++) {
                held.set(element, numbers.whole("a cell of the relation matrix", 0, 1) == 1);
            }
            matrix.add(held);
        }
        numbers.end();
        return matrix;
    }
}
