package org.superpose.internal.setup;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.superpose.Catalog;
import org.superpose.NamedProblem;
import org.superpose.Plugin;
import org.superpose.Setup;
import org.superpose.api.Component;
import org.superpose.api.InputException;
import org.superpose.api.Parameters;
import org.superpose.api.problem.Problem;
import org.superpose.api.search.ConstraintHandler;
import org.superpose.api.search.Fitness;
import org.superpose.api.search.Move;

/** An algorithm with its members, moves and handler, checked against a problem before any run starts. Immutable. */
public final class Configuration implements Setup {
    /**
     * What the user chose.
     *
     * @param algorithm null for the default
     * @param handler null for the default
     */
    public record Choice(
            @Nullable String algorithm, @Nullable String handler, Map<String, Object> parameters) {}

    private record Handler(ConstraintHandler extension, Parameters parameters) {}

    private final Resolver resolver;
    private final Recipe root;
    private final @Nullable Handler handler;
    private final Map<String, Object> parameters = new LinkedHashMap<>();
    private final List<Plugin> plugins;

    /** Checks everything, and throws an {@link InputException} for the first fault. */
    public Configuration(Catalog catalog, Defaults defaults, NamedProblem named, Choice choice) {
        Problem problem = named.problem();
        String id = choice.algorithm() == null ? defaults.algorithmIn(catalog) : choice.algorithm();
        Settings settings = new Settings(id, choice.parameters());
        Map<Component, Parameters> used = new LinkedHashMap<>();
        resolver = new Resolver(catalog, problem.space(), settings);
        root = resolver.algorithm(id, Map.of(), List.of(), used);
        checkOwners(settings, used.keySet());
        parameters.putAll(root.parameters().asMap());
        used.forEach((component, values) -> recordGiven(component.description().id(), values, settings));

        // A handler that is named but not needed is still checked, so that a mistake does not go unseen.
        boolean needed = !problem.constraints().isEmpty();
        boolean mentioned = choice.handler() != null || settings.owners().contains(Settings.HANDLER);
        Handler checked = needed || mentioned ? handlerOf(catalog, defaults, choice, settings) : null;
        handler = needed ? checked : null;
        if (handler != null) {
            used.put(handler.extension(), handler.parameters());
            handler.parameters().asMap().forEach((name, value) -> parameters.put(Settings.HANDLER + "." + name, value));
        }
        plugins = pluginsOf(catalog, Stream.concat(used.keySet().stream(), named.family().stream()));
    }

    private static Handler handlerOf(Catalog catalog, Defaults defaults, Choice choice, Settings settings) {
        String id = choice.handler() == null ? defaults.handlerIn(catalog) : choice.handler();
        ConstraintHandler extension = catalog.get(ConstraintHandler.class, id);
        return new Handler(extension, Parameters.of(extension.description(), settings.of(Settings.HANDLER)));
    }

    private void checkOwners(Settings settings, Set<Component> used) {
        Set<String> known = new LinkedHashSet<>();
        used.forEach(component -> known.add(component.description().id()));
        known.add(Settings.HANDLER);
        for (String owner : settings.owners()) {
            if (!known.contains(owner)) {
                throw InputException.unknown("member or move of " + root.id(), owner, known);
            }
        }
    }

    /** A coalition may give a member other defaults, so only the user's values are sure to hold for it. */
    private void recordGiven(String owner, Parameters values, Settings settings) {
        if (!owner.equals(root.id())) {
            values.asMap().forEach((name, value) -> {
                if (settings.of(owner).containsKey(name)) {
                    parameters.put(owner + "." + name, value);
                }
            });
        }
    }

    private static List<Plugin> pluginsOf(Catalog catalog, Stream<Component> components) {
        Map<String, Plugin> byId = new TreeMap<>();
        components.flatMap(component -> catalog.pluginOf(component).stream()).forEach(plugin -> {
            byId.put(plugin.id(), plugin);
            plugin.dependencies().forEach(dependency -> byId.put(dependency.id(), dependency));
        });
        return List.copyOf(byId.values());
    }

    public Recipe root() {
        return root;
    }

    /** Resolves a member of the last algorithm in the lineage. */
    public Recipe member(String id, Map<String, ?> defaults, List<String> lineage) {
        return resolver.algorithm(id, defaults, lineage, new HashMap<>());
    }

    public List<Move> newMoves(List<String> ids) {
        return resolver.newMoves(ids);
    }

    /** Returns a new fitness, or nothing for a problem without constraints. */
    public Optional<Fitness> newFitness() {
        return Optional.ofNullable(handler).map(chosen -> chosen.extension().newFitness(chosen.parameters()));
    }

    @Override
    public String algorithm() {
        return root.id();
    }

    @Override
    public Optional<String> constraintHandler() {
        return Optional.ofNullable(handler)
                .map(chosen -> chosen.extension().description().id());
    }

    @Override
    public Map<String, Object> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    @Override
    public List<Plugin> plugins() {
        return plugins;
    }
}
