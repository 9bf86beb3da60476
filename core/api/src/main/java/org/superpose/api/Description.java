package org.superpose.api;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The id of an extension, what it is for, and the parameters that it declares. Immutable. */
public final class Description {
    private static final Pattern ID = Pattern.compile("[a-zA-Z0-9][a-zA-Z0-9_-]*");

    private final String id;
    private final String summary;
    private final String notes;
    private final List<Parameter<?>> parameters;

    private Description(String id, String summary, String notes, List<Parameter<?>> parameters) {
        this.id = id;
        this.summary = summary;
        this.notes = notes;
        this.parameters = parameters;
    }

    /**
     * Describes an extension.
     *
     * @param id what users type: letters, digits, hyphens and underscores
     * @param summary one line for lists
     */
    public static Description of(String id, String summary, Parameter<?>... parameters) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("'" + id + "' is no valid id: use letters, digits and hyphens");
        }
        return new Description(id, summary, "", List.of()).withParameters(List.of(parameters));
    }

    /** Returns a copy that also declares these parameters. */
    public Description withParameters(List<Parameter<?>> more) {
        List<Parameter<?>> all =
                Stream.concat(parameters.stream(), more.stream()).toList();
        if (all.stream().map(Parameter::name).distinct().count() < all.size()) {
            throw new IllegalArgumentException(id + " declares a parameter twice: " + all);
        }
        return new Description(id, summary, notes, all);
    }

    /**
     * Returns a copy with the longer text that {@code describe} shows: the source, when to use it, its limits. An indented
     * paragraph keeps its lines.
     */
    public Description withNotes(String text) {
        return new Description(id, summary, text.strip(), parameters);
    }

    public String id() {
        return id;
    }

    public String summary() {
        return summary;
    }

    public String notes() {
        return notes;
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }
}
