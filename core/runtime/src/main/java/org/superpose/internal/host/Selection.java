package org.superpose.internal.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pf4j.PluginDependency;
import org.superpose.internal.setup.Defaults;

/**
 * Decides from the manifests which plugins are loaded, and in what order. PF4J would let one bad dependency or version
 * stop healthy plugins, so it gets to see a sound graph only.
 */
final class Selection {
    private final Map<Source, String> faults;
    private final Map<String, Source> byId = new LinkedHashMap<>();
    private final Map<Source, String> outranked = new LinkedHashMap<>();
    private final Map<Source, List<Source>> loadOrder = new LinkedHashMap<>();
    private final Versions versions = new Versions();

    /** Takes the faults that loading has shown so far. */
    Selection(List<Source> sources, Map<Source, String> knownFaults) {
        faults = new LinkedHashMap<>(knownFaults);
        sources.forEach(this::checkAlone);
        // A plugin that drops out may uncover one of the same id in a lower folder.
        do {
            chooseById(sources);
        } while (!order());
        sources.stream()
                .filter(source -> !source.hasId() && !faults.containsKey(source))
                .forEach(source -> loadOrder.put(source, List.of()));
    }

    /** Returns the plugins to load with those that each needs directly, the needed ones first. */
    Map<Source, List<Source>> loadOrder() {
        return loadOrder;
    }

    Map<Source, String> skipped() {
        Map<Source, String> skipped = new LinkedHashMap<>(faults);
        skipped.putAll(outranked);
        return skipped;
    }

    private void checkAlone(Source source) {
        if (source.fault() != null) {
            faults.put(source, source.fault());
        } else if (!source.isOnClassPath()) {
            versionFault(source).ifPresent(cause -> faults.put(source, cause));
        }
    }

    private Optional<String> versionFault(Source source) {
        String requires = atLeastIfBare(source.declared("Plugin-Requires"));
        Optional<String> unreadable = Stream.concat(
                        Stream.of(requires),
                        source.dependencies().stream().map(PluginDependency::getPluginVersionSupport))
                .filter(range -> !versions.isRange(range))
                .findFirst();
        if (unreadable.isPresent()) {
            return unreadable.map(
                    range -> "its version range '" + range + "' cannot be read; write it as >=1.0.0 & <2.0.0");
        }
        return versions.satisfies(Defaults.version(), requires)
                ? Optional.empty()
                : Optional.of("it needs the API version " + requires + ", and this is " + Defaults.version());
    }

    /** PF4J reads a bare version in Plugin-Requires as the least one. */
    private static String atLeastIfBare(String requires) {
        return requires.matches("\\d+\\.\\d+\\.\\d+") ? ">=" + requires : requires;
    }

    private void chooseById(List<Source> sources) {
        byId.clear();
        outranked.clear();
        Map<String, List<Source>> claims = new TreeMap<>();
        for (Source source : sources) {
            if (source.hasId() && !faults.containsKey(source)) {
                claims.computeIfAbsent(source.id(), id -> new ArrayList<>()).add(source);
            }
        }
        claims.forEach((id, claimants) -> Precedence.choose(claimants, source -> source, outranked::put)
                .ifPresent(winner -> byId.put(id, winner)));
    }

    /** Returns false if it has found a new fault. */
    private boolean order() {
        loadOrder.clear();
        return byId.values().stream().allMatch(source -> place(source, List.of()));
    }

    private boolean place(Source source, List<Source> waiting) {
        if (loadOrder.containsKey(source)) {
            return true;
        }
        if (waiting.contains(source)) {
            List<Source> circle = waiting.subList(waiting.indexOf(source), waiting.size());
            String ids = circle.stream().map(Source::id).collect(Collectors.joining(" -> ", "", " -> " + source.id()));
            circle.forEach(member -> faults.put(member, "its dependencies are circular: " + ids));
            return false;
        }
        List<Source> deeper = Stream.concat(waiting.stream(), Stream.of(source)).toList();
        List<Source> needed = new ArrayList<>();
        for (PluginDependency dependency : source.dependencies()) {
            Source found = byId.get(dependency.getPluginId());
            if (found != null && versions.satisfies(found.version(), dependency.getPluginVersionSupport())) {
                needed.add(found);
            } else if (!dependency.isOptional() && !source.isOnClassPath()) {
                faults.put(source, unmet(dependency, found));
                return false;
            }
        }
        if (!needed.stream().allMatch(other -> place(other, deeper))) {
            return false;
        }
        loadOrder.put(source, needed);
        return true;
    }

    private static String unmet(PluginDependency dependency, @Nullable Source found) {
        return "it needs the plugin '" + dependency.getPluginId() + "'"
                + (found == null
                        ? ", which is missing or was skipped"
                        : " in version " + dependency.getPluginVersionSupport() + ", and found " + found.version());
    }
}
