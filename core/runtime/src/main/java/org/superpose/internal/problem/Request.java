package org.superpose.internal.problem;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.superpose.api.InputException;
import org.superpose.api.Parameters;
import org.superpose.api.problem.DataSet;
import org.superpose.api.problem.ProblemFamily;
import org.superpose.api.problem.ProblemRequest;
import org.superpose.internal.Homes;
import org.superpose.internal.text.Shell;

/** What the user asked a family for. It notes each file that the family reaches. */
final class Request implements ProblemRequest {
    final Set<Path> files = new LinkedHashSet<>();
    final List<String> notes = new ArrayList<>();
    private final ProblemFamily family;
    private final ProblemName name;
    private final Parameters options;
    private final Path base;
    private final Path dataFolder;
    private boolean instanceAsked;

    Request(ProblemFamily family, String text, Map<String, ?> options, Path base, Path dataFolder) {
        this.family = family;
        this.options = Parameters.of(family.description(), options);
        this.base = base;
        this.dataFolder = dataFolder;
        // A file may well be called "week#3".
        name = existing(base, text).isPresent() ? ProblemName.whole(text) : ProblemName.parse(text);
    }

    /** Returns the file that a name stands for. After a family's colon, no shell has expanded a tilde. */
    static Optional<Path> existing(Path base, String name) {
        try {
            Path path = name.startsWith("~/")
                    ? Path.of(
                            Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")),
                            name.substring(2))
                    : base.resolve(name);
            return Optional.of(path).filter(found -> Files.exists(found) && !Files.isDirectory(found));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    @Override
    public String name() {
        return name.name();
    }

    @Override
    public OptionalInt dimension() {
        return name.dimension();
    }

    @Override
    public OptionalInt instance() {
        instanceAsked = true;
        return name.instance();
    }

    /** Tells whether the user named a further instance to a family that never looked at the number. */
    boolean hasIgnoredInstance() {
        return !instanceAsked && name.instance().orElse(1) != 1;
    }

    @Override
    public Parameters options() {
        return options;
    }

    @Override
    public Optional<Path> file() {
        Optional<Path> file = existing(base, name());
        file.ifPresent(this::dependOn);
        return file;
    }

    @Override
    public Path dataFile(DataSet set, String path) {
        return findDataFile(path).orElseThrow(() -> missing(set, path));
    }

    private InputException missing(DataSet set, String path) {
        String address = set.downloads().stream()
                .filter(download -> path.startsWith(download.path()))
                .findFirst()
                .or(() -> set.downloads().stream().findFirst())
                .map(download -> " It is published at " + download.url() + ".")
                .orElse("");
        String folder =
                dataFolder.equals(Homes.dataFolder()) ? "" : " --data-dir " + Shell.quoted(dataFolder.toString());
        return new InputException(
                "the data file %s is missing: it was looked for in %s.%s Get it with: superpose data fetch %s%s"
                        .formatted(path, dataFolder.toAbsolutePath(), address, set.id(), folder));
    }

    @Override
    public Optional<Path> findDataFile(String path) {
        Optional<Path> file = Optional.of(dataFolder.resolve(path)).filter(Files::exists);
        file.ifPresent(this::dependOn);
        return file;
    }

    @Override
    public void dependOn(Path file) {
        files.add(file.toAbsolutePath().normalize());
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }

    @Override
    public InputException unknownName() {
        String id = family.description().id();
        List<String> names = family.names().stream()
                .map(known -> ProblemName.parse(known).name())
                .distinct()
                .toList();
        if (family.suites().containsKey(name())) {
            return new InputException(
                    id + ":" + name() + " is a suite, which only a plan takes. Name one of its problems;"
                            + " 'superpose describe " + id + "' lists them.");
        }
        if (names.isEmpty() || name().matches(".*[/\\\\].*|.*\\.[a-zA-Z]+")) {
            boolean folder = name().indexOf('\0') < 0 && !name().isEmpty() && Files.isDirectory(base.resolve(name()));
            return new InputException(name() + (folder ? ": this is a folder, not a file." : ": no such file."));
        }
        return InputException.unknown("problem of " + id, name(), names);
    }
}
