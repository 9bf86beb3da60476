package org.superpose.internal.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.superpose.Catalog;
import org.superpose.NamedProblem;
import org.superpose.api.InputException;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.internal.Digests;
import org.superpose.internal.run.Failures;

/** Finds the family that an id means, and has it open the problem. Thread-safe. */
public final class ProblemOpener {
    private record Address(ProblemFamily family, String rest) {
        String idOf(String name) {
            return family.description().id() + ":" + name;
        }
    }

    private record Version(Path path, long size, long modified) {}

    private final Catalog catalog;
    private final Path dataFolder;
    /** Hundreds of a suite's problems may rest on one archive. */
    private final Map<Version, String> digests = new ConcurrentHashMap<>();

    public ProblemOpener(Catalog catalog, Path dataFolder) {
        this.catalog = catalog;
        this.dataFolder = dataFolder;
    }

    public NamedProblem open(String id, Map<String, ?> options, Path base) {
        Address address = locate(id, base);
        Request request = new Request(address.family(), address.rest(), options, base, dataFolder);
        String fullId = address.idOf(address.rest());
        Problem problem = open(address.family(), request);
        int size = problem.space().size();
        if (request.dimension().orElse(size) != size) {
            throw new InputException(address.idOf(request.name()) + " has the dimension " + size + " only.");
        }
        if (request.hasIgnoredInstance()) {
            throw new InputException(address.idOf(request.name()) + " is a single problem, so it takes no #number.");
        }
        return new OpenedProblem(
                problem,
                fullId,
                Optional.of(address.family()),
                request.options().asMap(),
                List.copyOf(request.files),
                List.copyOf(request.notes),
                this::digest);
    }

    private static Problem open(ProblemFamily family, Request request) {
        try {
            return family.open(request);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new InputException(
                    "the problem family '%s' failed to open '%s': %s"
                            .formatted(family.description().id(), request.name(), Failures.describe(e)),
                    e);
        }
    }

    private String digest(Path file) {
        return digests.computeIfAbsent(
                new Version(file, file.toFile().length(), file.toFile().lastModified()), version -> Digests.of(file));
    }

    public List<String> expand(String id) {
        int colon = id.indexOf(':');
        Optional<ProblemFamily> family = catalog.find(ProblemFamily.class, id.substring(0, Math.max(0, colon)));
        if (family.isEmpty()) {
            return List.of(id);
        }
        Address address = new Address(family.get(), id.substring(colon + 1));
        ProblemName asked = ProblemName.parse(address.rest());
        List<String> suite = address.family().suites().get(asked.name());
        if (suite == null) {
            return List.of(id);
        }
        List<String> ids = suite.stream()
                .flatMap(name -> at(name, asked.dimension()))
                .map(address::idOf)
                .toList();
        if (ids.isEmpty()) {
            throw new InputException("the suite " + id + " has no problem of that dimension.");
        }
        return ids;
    }

    private static Stream<String> at(String name, OptionalInt dimension) {
        OptionalInt own = ProblemName.parse(name).dimension();
        if (dimension.isEmpty() || own.equals(dimension)) {
            return Stream.of(name);
        }
        return own.isEmpty() ? Stream.of(name + "@" + dimension.getAsInt()) : Stream.empty();
    }

    private Address locate(String id, Path base) {
        int colon = id.indexOf(':');
        String prefix = id.substring(0, Math.max(0, colon));
        boolean isFile = Request.existing(base, id).isPresent();
        if (colon > 0 && (!isFile || catalog.find(ProblemFamily.class, prefix).isPresent())) {
            return new Address(catalog.get(ProblemFamily.class, prefix), id.substring(colon + 1));
        }
        String lower = id.toLowerCase(Locale.ROOT);
        return catalog.all(ProblemFamily.class).stream()
                .filter(family -> family.fileEndings().stream().anyMatch(lower::endsWith))
                .findFirst()
                .map(family -> new Address(family, id))
                .orElseThrow(() -> withoutFamily(id));
    }

    private InputException withoutFamily(String id) {
        String name = ProblemName.parse(id).name();
        List<String> all = new ArrayList<>();
        List<String> likely = new ArrayList<>();
        for (ProblemFamily family : catalog.all(ProblemFamily.class)) {
            all.add(family.description().id());
            if (family.names().stream()
                    .anyMatch(known -> ProblemName.parse(known).name().equalsIgnoreCase(name))) {
                likely.add(family.description().id() + ":" + id);
            }
        }
        String hint = likely.isEmpty()
                ? "Write family:name or family:path. The installed families: " + String.join(", ", all) + "."
                : "Did you mean " + String.join(" or ", likely) + "?";
        return new InputException("'" + id + "' names no problem family. " + hint);
    }
}
