package org.superpose.internal.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.superpose.Catalog;
import org.superpose.Plugin;
import org.superpose.api.Component;
import org.superpose.api.DataFolder;
import org.superpose.api.InputException;
import org.superpose.internal.Kinds;

/** The loaded plugins and their extensions by id. A bad plugin harms only itself. */
public final class PluginHost implements Catalog, AutoCloseable {
    private record Claim(FoundPlugin plugin, Supplier<Optional<Component>> extension) {}

    private final Loading loading;
    private final List<Plugin> plugins = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<Name, Supplier<Optional<Component>>> extensions = new LinkedHashMap<>();

    /** Takes the folders from the lowest precedence to the highest. */
    public PluginHost(List<Path> folders, @Nullable ClassLoader classPath, List<Component> own, DataFolder data) {
        loading = loadWhatWorks(Sources.find(folders, classPath), classPath, data);
        plugins.addAll(loading.plugins());
        plugins.sort(Comparator.comparing(Plugin::id));
        settleClaims();
        own.forEach(extension ->
                Name.allOf(extension).forEach(name -> extensions.put(name, () -> Optional.of(extension))));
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
                    warnings.add(warning(source, cause));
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
            offersOf(plugin)
                    .forEach(offer -> claims.computeIfAbsent(offer.getKey(), key -> new ArrayList<>())
                            .add(new Claim(plugin, offer.getValue())));
        }
        claims.forEach((name, claimants) -> Precedence.choose(
                        claimants,
                        claim -> claim.plugin().source(),
                        (loser, cause) -> warnings.add("skipped the %s '%s' of %s: %s"
                                .formatted(
                                        name.kind(), name.id(), loser.plugin().origin(), cause)))
                .ifPresent(winner -> extensions.put(name, winner.extension())));
    }

    private static Stream<Map.Entry<Name, Supplier<Optional<Component>>>> offersOf(FoundPlugin plugin) {
        if (plugin.source().loadsOnDemand()) {
            return plugin.source().provides().stream().map(name -> Map.entry(name, () -> promised(plugin, name)));
        }
        return plugin.extensions().stream()
                .flatMap(extension ->
                        Name.allOf(extension).stream().map(name -> Map.entry(name, () -> Optional.of(extension))));
    }

    /** Returns nothing if the plugin turns out not to load, which {@link #warnings} then tells. */
    private static Optional<Component> promised(FoundPlugin plugin, Name name) {
        return plugin.extensions().stream()
                .filter(extension -> Name.allOf(extension).contains(name))
                .findFirst();
    }

    @Override
    public <T extends Component> List<T> all(Class<T> kind) {
        return matching(kind, id -> true).distinct().toList();
    }

    @Override
    public <T extends Component> Optional<T> find(Class<T> kind, String id) {
        return matching(kind, id::equals).findFirst();
    }

    private <T extends Component> Stream<T> matching(Class<T> kind, Predicate<String> id) {
        String word = Kinds.word(kind);
        return extensions.entrySet().stream()
                .filter(entry ->
                        (kind == Component.class || entry.getKey().kind().equals(word))
                                && id.test(entry.getKey().id()))
                .sorted(Comparator.comparing(entry -> entry.getKey().id()))
                .flatMap(entry -> entry.getValue().get().stream())
                .filter(kind::isInstance)
                .map(kind::cast);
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
        return loading.ownerOf(extension);
    }

    @Override
    public List<Plugin> plugins() {
        return Collections.unmodifiableList(plugins);
    }

    @Override
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        loading.faults().forEach((source, cause) -> all.add(warning(source, cause)));
        return Collections.unmodifiableList(all);
    }

    private static String warning(Source source, String cause) {
        return "skipped " + source.path() + ": " + cause;
    }

    @Override
    public void close() {
        loading.close();
    }
}
