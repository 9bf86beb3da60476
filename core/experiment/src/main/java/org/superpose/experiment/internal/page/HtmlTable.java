package org.superpose.experiment.internal.page;

import static org.superpose.experiment.internal.page.Element.tag;

import java.util.BitSet;
import java.util.List;

/** A table that the reader sorts by a click on a header. */
public final class HtmlTable {
    /**
     * A number with its text.
     *
     * @param value what it is sorted by; one that is not finite comes last
     */
    public record Numeric(double value, String text, boolean bold) {
        public Numeric(double value, String text) {
            this(value, text, false);
        }

        public Numeric boldIf(boolean condition) {
            return new Numeric(value, text, condition);
        }
    }

    private final List<String> headers;
    private final Element body = tag("tbody");
    private final BitSet numericColumns = new BitSet();

    public HtmlTable(String... headers) {
        this(List.of(headers));
    }

    public HtmlTable(List<String> headers) {
        this.headers = List.copyOf(headers);
    }

    public static Numeric number(double value) {
        return new Numeric(value, Figures.value(value));
    }

    public static Numeric number(double value, int digits) {
        return new Numeric(value, Figures.digits(value, digits));
    }

    public static Numeric percent(double share) {
        return new Numeric(share, Figures.percent(share));
    }

    /** Adds a row of {@link Numeric}s, numbers, elements and text. */
    public HtmlTable row(Object... cells) {
        Element row = tag("tr");
        for (int column = 0; column < cells.length; column++) {
            Object cell = cells[column] instanceof Number plain ? number(plain.doubleValue()) : cells[column];
            if (cell instanceof Numeric numeric) {
                numericColumns.set(column);
                row.add(tag("td", numeric.bold() ? tag("b", numeric.text()) : numeric.text())
                        .with("data-value", Double.isFinite(numeric.value()) ? Double.toString(numeric.value()) : ""));
            } else {
                row.add(tag("td", cell));
            }
        }
        body.add(row);
        return this;
    }

    public Element toElement() {
        Element header = tag("tr");
        for (int column = 0; column < headers.size(); column++) {
            Element cell = tag("th", tag("button", headers.get(column))).with("scope", "col");
            header.add(numericColumns.get(column) ? cell.with("class", "number") : cell);
        }
        return tag("div", tag("table", tag("thead", header), body)).with("class", "table");
    }
}
