package org.superpose.api.problem;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.superpose.api.InputException;
import org.superpose.api.text.TextFile;

/**
 * A family's named instances, from two tab-separated resources beside its class. Each has a header, and lines that begin
 * with {@code #} are comments.
 *
 * <ul>
 *   <li>{@code instances.tsv}: the name in lower case, the best known value, and the file in the data folder, if any;
 *   <li>{@code downloads.tsv}: the file in the data folder, its address, and the SHA-256 of what the address serves.
 * </ul>
 *
 * <p>The resources are read on demand, so a family that is not used costs nothing at start-up.
 */
public final class Benchmarks {
    /**
     * A named instance.
     *
     * @param name what follows the family's id
     * @param bestKnown its best objective known
     * @param path where its file lies in the data folder; empty for one that is generated
     */
    public record Instance(String name, double bestKnown, String path) {}

    private final Class<?> owner;
    private final String id;
    private final String credit;

    /** Takes the class that the resources lie beside, and the id and credit of the {@link DataSet}. */
    public Benchmarks(Class<?> owner, String id, String credit) {
        this.owner = owner;
        this.id = id;
        this.credit = credit;
    }

    public List<String> names() {
        return rows("instances.tsv").map(cells -> cells[0]).toList();
    }

    /** Returns the suite {@code all}, and for each entry a suite of the names that begin with its value. */
    public Map<String, List<String>> suites(Map<String, String> prefixes) {
        List<String> names = names();
        Map<String, List<String>> suites = new TreeMap<>(Map.of("all", names));
        prefixes.forEach((suite, prefix) -> suites.put(
                suite, names.stream().filter(name -> name.startsWith(prefix)).toList()));
        return suites;
    }

    public DataSet dataSet() {
        return new DataSet(
                id,
                credit,
                rows("downloads.tsv")
                        .map(cells -> new DataSet.Download(URI.create(cells[1]), cells[2], cells[0], ""))
                        .toList());
    }

    /** Returns the instance that a request names, in any letter case. A file of the same name yields to it. */
    public Optional<Instance> find(ProblemRequest request) {
        Optional<Instance> found = rows("instances.tsv")
                .filter(cells -> cells[0].equalsIgnoreCase(request.name()))
                .findFirst()
                .map(cells -> new Instance(cells[0], Double.parseDouble(cells[1]), cells.length > 2 ? cells[2] : ""));
        if (found.isPresent()) {
            requireSingle(request);
            request.file()
                    .ifPresent(file -> request.note("'" + request.name() + "' was taken as the benchmark's name."
                            + " For the file of that name, write ./" + request.name() + "."));
        }
        return found;
    }

    /** Opens what a request names, a benchmark or the user's file, where each file holds one instance. */
    public Problem open(ProblemRequest request, BiFunction<TextFile, OptionalDouble, Problem> reader) {
        Optional<Instance> named = find(request);
        if (named.isPresent()) {
            Path path = request.dataFile(dataSet(), named.get().path());
            return reader.apply(
                    TextFile.read(path), OptionalDouble.of(named.get().bestKnown()));
        }
        Path path = request.file().orElseThrow(request::unknownName);
        requireSingle(request);
        return reader.apply(TextFile.read(path), OptionalDouble.empty());
    }

    private static void requireSingle(ProblemRequest request) {
        if (request.instance().orElse(1) != 1) {
            throw new InputException(request.name() + " is a single instance, so there is no #"
                    + request.instance().getAsInt() + ".");
        }
    }

    private Stream<String[]> rows(String resource) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .map(line -> line.split("\t"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
