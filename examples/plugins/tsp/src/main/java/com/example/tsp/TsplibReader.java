package com.example.tsp;

import java.util.List;
import org.superpose.api.Numbers;
import org.superpose.api.text.TextFile;

/** Reads a header of {@code KEY : VALUE} lines, and then a line {@code NUMBER X Y} for each city. */
final class TsplibReader {
    /** Within this, the length of any tour is a whole number that a double holds exactly. */
    private static final double FARTHEST = 1e9;

    private static final int MOST_CITIES = 1_000_000;

    private final TextFile file;
    private final List<String> lines;
    private int line;

    private TsplibReader(TextFile file) {
        this.file = file;
        lines = file.text().lines().map(String::strip).toList();
    }

    /** Returns the cities in the order of their numbers. */
    static City[] read(TextFile file) {
        TsplibReader reader = new TsplibReader(file);
        return reader.cities(reader.header());
    }

    /** Returns the number of cities. */
    private int header() {
        int size = 0;
        while (line < lines.size()) {
            String[] field = lines.get(line++).split("\\s*:\\s*", 2);
            String value = field.length > 1 ? field[1] : "";
            switch (field[0]) {
                case "TYPE" -> require(value.startsWith("TSP"), "the type is " + value + ", not TSP.");
                case "EDGE_WEIGHT_TYPE" -> require(value.equals("EUC_2D"), "only EUC_2D is read, not " + value + ".");
                case "DIMENSION" -> size = count(value, MOST_CITIES);
                case "NODE_COORD_SECTION" -> {
                    require(size > 0, "no DIMENSION comes before the coordinates.");
                    return size;
                }
                default -> {} // A name or a comment.
            }
        }
        throw file.error("it has no NODE_COORD_SECTION.");
    }

    private City[] cities(int size) {
        City[] cities = new City[size];
        int found = 0;
        while (line < lines.size() && !lines.get(line).equals("EOF")) {
            String[] words = lines.get(line++).split("\\s+");
            if (!words[0].isEmpty()) {
                require(words.length == 3, "expected a city's number, x and y.");
                int number = count(words[0], size);
                require(cities[number - 1] == null, "city " + number + " comes twice.");
                cities[number - 1] = new City(number, coordinate(words[1]), coordinate(words[2]));
                found++;
            }
        }
        require(found == size, "the file ends after " + found + " of " + size + " cities.");
        return cities;
    }

    private int count(String word, int most) {
        int value = word.matches("\\d{1,9}") ? Integer.parseInt(word) : 0;
        require(value >= 1 && value <= most, "'" + word + "' is no whole number from 1 to " + most + ".");
        return value;
    }

    private double coordinate(String word) {
        double value = Numbers.parse(word).orElse(Double.NaN);
        require(Math.abs(value) <= FARTHEST, "'" + word + "' is no number between -1e9 and 1e9.");
        return value;
    }

    private void require(boolean holds, String complaint) {
        if (!holds) {
            throw file.error(line, complaint);
        }
    }
}
