package org.superpose.experiment.internal.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** An HTML or SVG element. Whatever is added to it other than an element is escaped, so users' text stays text. */
public final class Element {
    private static final Set<String> WITHOUT_END_TAG = Set.of("meta", "link", "br");

    /** The page's own style sheet or script. */
    record Verbatim(String text) {}

    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final List<Object> children = new ArrayList<>(1);

    private Element(String name) {
        this.name = name;
    }

    /** Returns an element with these children: elements, collections of children, or anything else as text. */
    public static Element tag(String name, Object... children) {
        return new Element(name).add(children);
    }

    /** Adds children as {@link #tag} does. */
    public Element add(Object... more) {
        for (Object child : more) {
            if (child instanceof Collection<?> several) {
                add(several.toArray());
            } else {
                children.add(child);
            }
        }
        return this;
    }

    public Element with(String attribute, String value) {
        escape(value, attributes.append(' ').append(attribute).append("=\""));
        attributes.append('"');
        return this;
    }

    /** Sets a length or a position, to a tenth. */
    public Element with(String attribute, double value) {
        return with(attribute, tenths(value));
    }

    static String tenths(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        writeTo(out);
        return out.toString();
    }

    private void writeTo(StringBuilder out) {
        out.append('<').append(name).append(attributes).append('>');
        for (Object child : children) {
            if (child instanceof Element element) {
                element.writeTo(out);
            } else if (child instanceof Verbatim verbatim) {
                out.append(verbatim.text());
            } else {
                escape(child.toString(), out);
            }
        }
        if (!WITHOUT_END_TAG.contains(name)) {
            out.append("</").append(name).append('>');
        }
    }

    private static void escape(String text, StringBuilder out) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.append(Character.isISOControl(c) ? ' ' : c);
            }
        }
    }
}
