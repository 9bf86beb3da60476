package org.superpose.problems.exec;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.superpose.api.InputException;
import org.superpose.api.problem.ObjectiveUnavailableException;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;
import org.superpose.api.text.YamlNode;

/** The program and its arguments. No shell ever sees them. Immutable. */
final class Command {
    /** A variable's place is a whole argument, or all that follows the {@code =} of an option. */
    private static final Pattern PLACE = Pattern.compile("((?:[\\w.-]++=)?)\\{([^{}]++)}");

    private static final Pattern BRACES = Pattern.compile("\\{([^{}]++)}");
    private static final int NO_VARIABLE = -1;

    /** Text, followed by the value of a variable if it has one. */
    private record Argument(String text, int variable) {
        boolean isFixed() {
            return variable == NO_VARIABLE;
        }
    }

    private final List<Argument> arguments;
    private final Path folder;
    private final RealSpace space;

    private Command(List<Argument> arguments, Path folder, RealSpace space) {
        this.arguments = arguments;
        this.folder = folder;
        this.space = space;
    }

    static Command read(YamlNode node, Path folder, RealSpace space, boolean perPoint) {
        if (!node.isList() || node.items().isEmpty()) {
            throw node.error("write the command as a list, such as [python3, sim.py]. No shell splits it.");
        }
        List<String> names = space.variables().stream().map(Variable::name).toList();
        List<Argument> arguments = new ArrayList<>();
        for (YamlNode item : node.items()) {
            Argument argument = argument(item, names, perPoint);
            if (arguments.isEmpty() && !argument.isFixed()) {
                throw item.error("the command must start with a program, not with a variable.");
            }
            arguments.add(argument);
        }
        if (perPoint) {
            placeAll(arguments, names, node);
        }
        return new Command(List.copyOf(arguments), folder, space);
    }

    private static Argument argument(YamlNode item, List<String> names, boolean perPoint) {
        // Without quotes, YAML reads {r} as a map of one key.
        String text = item.isMap() ? "{" + String.join(", ", item.entries().keySet()) + "}" : item.text();
        if (text.indexOf('\0') >= 0) {
            throw item.error("an argument cannot hold the character U+0000.");
        }
        Matcher place = PLACE.matcher(text);
        if (place.matches() && names.contains(place.group(2))) {
            if (!perPoint) {
                throw item.error("values go into the command only with 'mode: per-point'.");
            }
            return new Argument(place.group(1), names.indexOf(place.group(2)));
        }
        if (item.isMap() || (perPoint && place.matches() && place.group(2).matches("[\\p{L}\\d_-]+"))) {
            String name = place.matches() ? place.group(2) : text;
            throw item.error(InputException.unknown("variable", name, names).getMessage());
        }
        if (perPoint && BRACES.matcher(text).results().anyMatch(braces -> names.contains(braces.group(1)))) {
            throw item.error("a value goes in as a whole argument, \"{name}\", or as \"--option={name}\".");
        }
        return new Argument(text, NO_VARIABLE);
    }

    /** Appends the variables in declared order, unless the command places them itself. */
    private static void placeAll(List<Argument> arguments, List<String> names, YamlNode node) {
        boolean placesNone = arguments.stream().allMatch(Argument::isFixed);
        Set<Integer> placed = arguments.stream().map(Argument::variable).collect(Collectors.toSet());
        for (int i = 0; i < names.size(); i++) {
            if (placesNone) {
                arguments.add(new Argument("", i));
            } else if (!placed.contains(i)) {
                throw node.error("the command has no place for \"{" + names.get(i) + "}\".");
            }
        }
    }

    /** Returns the files that the arguments name, on their own or after an option's {@code =}. */
    List<Path> files() {
        return arguments.stream()
                .filter(Argument::isFixed)
                .map(Argument::text)
                .flatMap(text -> Stream.of(text, text.substring(text.indexOf('=') + 1)))
                .flatMap(text -> Executables.resolve(folder, text).stream())
                .filter(file -> Files.isRegularFile(file) && Files.isReadable(file))
                .distinct()
                .toList();
    }

    /**
     * Prepares a process for a point, whose values are read only if the command has places for them.
     *
     * @throws ObjectiveUnavailableException if there is no such program
     */
    ProcessBuilder builder(double[] x, int worker) {
        List<String> words = new ArrayList<>();
        for (Argument argument : arguments) {
            int i = argument.variable();
            words.add(argument.text()
                    + (argument.isFixed()
                            ? ""
                            : PointText.plain(space.variables().get(i), x[i])));
        }
        words.set(0, Executables.locate(words.get(0), folder).toString());
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment().put("SUPERPOSE_WORKER", Integer.toString(worker));
        return builder;
    }
}
