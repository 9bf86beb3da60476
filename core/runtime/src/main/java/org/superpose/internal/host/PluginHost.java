package org.superpose.internal.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.superpose.Catalog;
import org.superpose.Plugin;
import org.superpose.api.Component;
import org.superpose.api.DataFolder;
import org.superpose.api.InputException;
import org.superpose.internal.Kinds;

/** The loaded plugins and their extensions by id. A bad plugin harms only itself. */
public final class PluginHost implements Catalog, AutoCloseable {
    private record Claim(Component extension, FoundPlugin plugin) {}

    private record Name(Class<?> kind, String id) {}

    private final Loading loading;
    private final List<Plugin> plugins = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<Name, Component> extensions = new LinkedHashMap<>();
    private final IdentityHashMap<Component, Plugin> owners = new IdentityHashMap<>();

    /** Takes the folders from the lowest precedence to the highest. */
    public PluginHost(List<Path> folders, @Nullable ClassLoader classPath, List<Component> own, DataFolder data) {
        loading = loadWhatWorks(Sources.find(folders, classPath), classPath, data);
        plugins.addAll(loading.plugins());
        plugins.sort(Comparator.comparing(Plugin::id));
        settleClaims();
        own.forEach(extension -> namesOf(extension).forEach(name -> extensions.put(name, extension)));
    }

    /** A plugin that fails takes its dependants with it and may uncover another, so the selection is then made anew. */
    private Loading loadWhatWorks(List<Source> sources, @Nullable ClassLoader classPath, DataFolder data) {
        Map<Source, String> faults = new LinkedHashMap<>();
        while (true) {
            Selection selection = new Selection(sources, faults);
            Loading attempt = new Loading(selection, classPath, data);
            if (attempt.faults().isEmpty()) {
                selection.skipped().forEach((source, cause) -> {
                    plugins.add(FoundPlugin.skipped(source, cause));
                    warnings.add("skipped " + source.path() + ": " + cause);
                });
                return attempt;
            }
            faults.putAll(attempt.faults());
            attempt.close();
        }
    }

    private void settleClaims() {
        Map<Name, List<Claim>> claims = new LinkedHashMap<>();
        for (FoundPlugin plugin : loading.plugins()) {
            for (Component extension : plugin.extensions()) {
                owners.put(extension, plugin);
                namesOf(extension)
                        .forEach(name -> claims.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(new Claim(extension, plugin)));
            }
        }
        claims.forEach((name, claimants) -> Precedence.choose(
                        claimants,
                        claim -> claim.plugin().source(),
                        (loser, cause) -> warnings.add("skipped the %s '%s' of %s: %s"
                                .formatted(
                                        Kinds.word(name.kind()),
                                        name.id(),
                                        loser.plugin().origin(),
                                        cause)))
                .ifPresent(winner -> extensions.put(name, winner.extension())));
    }

    private static List<Name> namesOf(Component extension) {
        String id = extension.description().id();
        return Kinds.of(extension).stream().map(kind -> new Name(kind, id)).toList();
    }

    @Override
    public <T extends Component> List<T> all(Class<T> kind) {
        return extensions.entrySet().stream()
                .filter(entry -> kind == Component.class || entry.getKey().kind() == kind)
                .sorted(Comparator.comparing(entry -> entry.getKey().id()))
                .map(entry -> kind.cast(entry.getValue()))
                .distinct()
                .toList();
    }

    @Override
    public <T extends Component> Optional<T> find(Class<T> kind, String id) {
        if (kind == Component.class) {
            return all(kind).stream()
                    .filter(extension -> extension.description().id().equals(id))
                    .findFirst();
        }
        return Optional.ofNullable(kind.cast(extensions.get(new Name(kind, id))));
    }

    @Override
    public <T extends Component> T get(Class<T> kind, String id) {
        return find(kind, id).orElseThrow(() -> {
            List<String> known = all(kind).stream()
                    .map(extension -> extension.description().id())
                    .toList();
            String word = kind == Component.class ? "id" : Kinds.word(kind);
            return new InputException(InputException.unknown(word, id, known).getMessage()
                    + " No installed plugin provides '" + id + "'.");
        });
    }

    @Override
    public Optional<Plugin> pluginOf(Component extension) {
        return Optional.ofNullable(owners.get(extension));
    }

    @Override
    public List<Plugin> plugins() {
        return Collections.unmodifiableList(plugins);
    }

    @Override
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    @Override
    public void close() {
        loading.close();
    }
}
