package org.superpose.internal.setup;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.superpose.Catalog;
import org.superpose.api.Component;
import org.superpose.api.Description;
import org.superpose.api.InputException;
import org.superpose.api.Parameter;
import org.superpose.api.Parameters;
import org.superpose.api.search.Algorithm;
import org.superpose.api.search.Move;
import org.superpose.api.search.MoveOperator;
import org.superpose.api.space.Space;
import org.superpose.api.space.SpaceKind;
import org.superpose.internal.Kinds;

/** Checks an algorithm, and the moves and members that it names, against one space. Immutable. */
final class Resolver {
    private final Catalog catalog;
    private final Space space;
    private final Settings settings;

    Resolver(Catalog catalog, Space space, Settings settings) {
        this.catalog = catalog;
        this.space = space;
        this.settings = settings;
    }

    /**
     * Resolves an algorithm.
     *
     * @param defaults values that yield to the user's, and are dropped if the algorithm does not declare them
     * @param lineage the coalitions that it is a member of
     * @param used takes every extension that the search may use, with its parameters
     */
    Recipe algorithm(String id, Map<String, ?> defaults, List<String> lineage, Map<Component, Parameters> used) {
        Algorithm algorithm = catalog.get(Algorithm.class, id);
        if (lineage.contains(id)) {
            throw new InputException(id + " cannot be a member of itself.");
        }
        if (!algorithm.spaces().contains(space.kind())) {
            throw wrongSpace(id, algorithm);
        }
        Description description = algorithm.description();
        Map<String, Object> values = new LinkedHashMap<>(defaults);
        values.keySet()
                .retainAll(
                        description.parameters().stream().map(Parameter::name).toList());
        values.putAll(settings.of(id));
        List<String> inner = Stream.concat(lineage.stream(), Stream.of(id)).toList();
        Parameters given = Parameters.of(description, values);
        Parameters parameters = given;
        List<Parameter<List<String>>> available = References.of(description, Parameter.Type.AVAILABLE_ALGORITHMS);
        for (Parameter<List<String>> ids : available) {
            parameters = given.isGiven(ids) ? parameters : parameters.with(ids, usable(given.get(ids), inner));
        }
        // A coalition that is left without members may know better than the runtime which plugins would do.
        parameters = algorithm.configure(parameters, space);
        for (Parameter<List<String>> ids : available) {
            if (parameters.get(ids).isEmpty()) {
                throw noUsableMember(id, given.get(ids));
            }
        }
        used.putIfAbsent(algorithm, parameters);
        checkReferences(description, parameters, inner, used);
        return new Recipe(id, algorithm, parameters);
    }

    private void checkReferences(
            Description owner, Parameters parameters, List<String> lineage, Map<Component, Parameters> used) {
        for (Parameter<List<String>> ids : References.of(owner, Parameter.Type.MOVES)) {
            requireInstalled(owner, parameters, ids, MoveOperator.class);
            checkMoves(owner, parameters.get(ids), parameters.isGiven(ids), used);
        }
        for (Parameter<List<String>> ids :
                References.of(owner, Parameter.Type.ALGORITHMS, Parameter.Type.AVAILABLE_ALGORITHMS)) {
            requireInstalled(owner, parameters, ids, Algorithm.class);
            parameters.get(ids).stream().distinct().forEach(member -> algorithm(member, Map.of(), lineage, used));
        }
    }

    /** A missing default is no spelling mistake, so it gets no guess at what was meant. */
    private void requireInstalled(
            Description owner, Parameters parameters, Parameter<List<String>> ids, Class<? extends Component> kind) {
        List<String> missing = parameters.get(ids).stream()
                .filter(id -> catalog.find(kind, id).isEmpty())
                .distinct()
                .toList();
        if (!missing.isEmpty() && !parameters.isGiven(ids)) {
            throw new InputException("%s needs the %s %s, which no installed plugin provides. Install it, or set '%s'."
                    .formatted(owner.id(), Kinds.word(kind), String.join(", ", missing), ids.name()));
        }
    }

    private void checkMoves(Description owner, List<String> ids, boolean given, Map<Component, Parameters> used) {
        List<MoveOperator> fitting = ids.stream()
                .map(id -> catalog.get(MoveOperator.class, id))
                .filter(move -> move.spaces().contains(space.kind()))
                .toList();
        if (given && fitting.isEmpty()) {
            throw new InputException("%s has no move for a %s space among %s. These would do: %s."
                    .formatted(
                            owner.id(),
                            space.kind().id(),
                            String.join(", ", ids),
                            idsOf(MoveOperator.class, move -> move.spaces().contains(space.kind()))));
        }
        fitting.forEach(move -> used.put(move, parametersOf(move)));
    }

    private List<String> usable(List<String> ids, List<String> lineage) {
        return ids.stream().filter(id -> isUsable(id, lineage)).toList();
    }

    private InputException noUsableMember(String coalition, List<String> ids) {
        List<String> missing = ids.stream()
                .filter(id -> catalog.find(Algorithm.class, id).isEmpty())
                .toList();
        return new InputException(("%s has no usable member for a %s space. Name some in 'members', or install the"
                        + " plugins that provide some of: %s.")
                .formatted(coalition, space.kind().id(), String.join(", ", missing.isEmpty() ? ids : missing)));
    }

    private boolean isUsable(String id, List<String> lineage) {
        try {
            algorithm(id, Map.of(), lineage, new HashMap<>());
            return true;
        } catch (InputException e) {
            // A user who set this member's parameters wants to hear what is wrong with them.
            return !settings.of(id).isEmpty() && canSearch(id);
        }
    }

    private boolean canSearch(String id) {
        return catalog.find(Algorithm.class, id)
                .filter(algorithm -> algorithm.spaces().contains(space.kind()))
                .isPresent();
    }

    List<Move> newMoves(List<String> ids) {
        return ids.stream()
                .map(id -> catalog.get(MoveOperator.class, id))
                .filter(move -> move.spaces().contains(space.kind()) && move.minimumSize() <= space.size())
                .map(move -> move.newMove(space, parametersOf(move)))
                .toList();
    }

    private Parameters parametersOf(MoveOperator move) {
        return Parameters.of(move.description(), settings.of(move.description().id()));
    }

    private InputException wrongSpace(String id, Algorithm algorithm) {
        String own = algorithm.spaces().stream().sorted().map(SpaceKind::id).collect(Collectors.joining(" and "));
        return new InputException("%s cannot search a %s space, only %s ones. These can: %s."
                .formatted(
                        id,
                        space.kind().id(),
                        own,
                        idsOf(Algorithm.class, other -> other.spaces().contains(space.kind()))));
    }

    private <T extends Component> String idsOf(Class<T> kind, Predicate<T> fits) {
        List<String> ids = catalog.all(kind).stream()
                .filter(fits)
                .map(component -> component.description().id())
                .toList();
        return ids.isEmpty() ? "none that is installed" : String.join(", ", ids);
    }
}
