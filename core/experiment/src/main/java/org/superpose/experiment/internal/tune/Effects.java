package org.superpose.experiment.internal.tune;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What the runs of a design say about each factor. */
public final class Effects {
    /** A level with the means of the settings that have it. */
    public record Level(String value, double signalToNoise, double deviation) {}

    /** A factor's levels, and the index of the best. */
    public record Effect(String factor, List<Level> levels, int chosen) {
        public boolean isChosen(Level level) {
            return levels.get(chosen).equals(level);
        }
    }

    /** The deviation decides where the ratio does not. */
    private static final Comparator<Level> BEST_FIRST =
            Comparator.comparingDouble(Level::signalToNoise).reversed().thenComparingDouble(Level::deviation);

    private final Design design;
    private final Deviations deviations;
    private final double[][] byRun;
    private final double[][] ratios;

    Effects(Design design, Deviations deviations) {
        this.design = design;
        this.deviations = deviations;
        byRun = deviations.byRow().toArray(double[][]::new);
        ratios = Arrays.stream(byRun)
                .map(row -> new double[] {Deviations.signalToNoise(row)})
                .toArray(double[][]::new);
    }

    Design design() {
        return design;
    }

    Deviations deviations() {
        return deviations;
    }

    /** Names the deviation with its unit. */
    public String deviationName() {
        return deviations.relative() ? "deviation (%)" : "deviation";
    }

    double signalToNoise(int row) {
        return ratios[row][0];
    }

    double meanDeviation(int row) {
        return Arrays.stream(byRun[row]).average().orElseThrow();
    }

    public List<Effect> all() {
        return IntStream.range(0, design.factors().size())
                .mapToObj(this::effect)
                .toList();
    }

    private Effect effect(int index) {
        Factor factor = design.factors().get(index);
        double[] meanRatios = design.levelMeans(index, ratios);
        double[] meanDeviations = design.levelMeans(index, byRun);
        List<Level> levels = IntStream.range(0, meanRatios.length)
                .mapToObj(i -> new Level(factor.levels().get(i), meanRatios[i], meanDeviations[i]))
                .toList();
        return new Effect(factor.name(), levels, levels.indexOf(Collections.min(levels, BEST_FIRST)));
    }

    /** Returns each factor's best level. The design need not have tried them together. */
    public Map<String, String> chosen() {
        return design.setting(all().stream().map(Effect::chosen).toList());
    }

    /** Has one observation for each setting. */
    public Anova ofSignalToNoise() {
        return Anova.of(design, ratios);
    }

    /** Has one observation for each run, so it gives a test also where the factors fill the array. */
    public Anova ofDeviation() {
        return Anova.of(design, byRun);
    }
}
