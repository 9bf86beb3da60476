package org.superpose.plugins.cmaes;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/**
 * One CMA-ES in the unit cube, from its start until it converges or stalls. Nothing changes before a generation has been
 * evaluated, so one that is cut short is simply drawn again.
 */
final class Strategy {
    static final double WIDEST_SPREAD = 0.5;
    private static final double NARROWEST_SPREAD = 1e-13;

    private final Run run;
    private final UnitCube cube;
    private final int dimension;
    private final double margin;
    private final Covariance covariance;
    private final double[] mean;
    private final double[] sigmaPath;
    private final double[] covariancePath;
    private final double[] meanStep;
    private final Solution best;
    private final Solution bestMedian;
    private Rates rates;
    private double sigma;

    /** The share of the step-size path's variance that its start at zero still lacks. */
    private double pathDeficit;

    private long generations;
    private long stalledGenerations;
    private boolean stopped;

    Strategy(Run run, UnitCube cube, Rates rates) {
        this.run = run;
        this.cube = cube;
        this.rates = rates;
        dimension = cube.dimension();
        margin = run.parameters().get(CmaEs.MARGIN);
        covariance = Covariance.of(run.parameters().get(CmaEs.COVARIANCE), dimension);
        mean = new double[dimension];
        sigmaPath = new double[dimension];
        covariancePath = new double[dimension];
        meanStep = new double[dimension];
        best = run.newSolution();
        bestMedian = run.newSolution();
    }

    /** Starts afresh around a point, which need not be evaluated. */
    void start(Solution centre, double firstSigma, Rates newRates) {
        cube.read(centre, mean);
        sigma = firstSigma;
        rates = newRates;
        covariance.reset();
        Arrays.fill(sigmaPath, 0);
        Arrays.fill(covariancePath, 0);
        pathDeficit = 1;
        generations = 0;
        stalledGenerations = 0;
        stopped = false;
    }

    boolean isStopped() {
        return stopped;
    }

    int population() {
        return rates.lambda;
    }

    long evaluations() {
        return generations * rates.lambda;
    }

    /** Returns the best sample since the start; there must have been a generation. */
    Solution best() {
        return best;
    }

    void sample(Generation generation) {
        RandomGenerator random = run.random();
        for (int k = 0; k < rates.lambda; k++) {
            double[] normal = generation.normals[k];
            for (int i = 0; i < dimension; i++) {
                normal[i] = random.nextGaussian();
            }
            double[] step = generation.steps[k];
            covariance.shape(normal, step);
            double[] point = generation.solutions[k].reals();
            for (int i = 0; i < dimension; i++) {
                cube.set(point, i, UnitCube.mirror(mean[i] + sigma * step[i]));
            }
        }
    }

    /** Writes the z that would be sampled as this point of the cube. */
    void whiten(double[] point, double[] into) {
        for (int i = 0; i < dimension; i++) {
            into[i] = (point[i] - mean[i]) / sigma;
        }
        covariance.whiten(into);
    }

    /** Replaces the first sample by the point of the cube nearest to the given z (Hansen 2011). */
    void inject(double[] proposal, Generation generation) {
        double[] normal = generation.normals[0];
        double[] step = generation.steps[0];
        covariance.shape(proposal, step);
        for (int i = 0; i < dimension; i++) {
            cube.set(generation.solutions[0].reals(), i, mean[i] + sigma * step[i]);
        }
        cube.read(generation.solutions[0], step);
        whiten(step, normal);
        double longest = Math.sqrt(dimension) + 2.0 * dimension / (dimension + 2);
        Vectors.scale(normal, 0, Math.min(1, longest / Math.sqrt(Vectors.dot(normal, normal))));
        covariance.shape(normal, step);
    }

    /** Learns from an evaluated generation. */
    void update(Generation generation) {
        run.rank(generation.solutions, rates.lambda, generation.ranking);
        keepRecords(generation);
        generations++;
        recombine(generation.normals, generation.ranking);
        advance(sigmaPath, rates.cSigma, true);
        pathDeficit *= pathDeficit > Math.ulp(1.0) ? (1 - rates.cSigma) * (1 - rates.cSigma) : 0;
        double pathLength = Math.sqrt(Vectors.dot(sigmaPath, sigmaPath)) / rates.chi;
        boolean steady = pathLength / Math.sqrt(1 - pathDeficit) < 1.4 + 2.0 / (dimension + 1);
        recombine(generation.steps, generation.ranking);
        advance(covariancePath, rates.cc, steady);
        Vectors.addRow(mean, 0, meanStep, sigma);
        adaptCovariance(generation, steady);
        double deviation = greatestDeviation();
        sigma *= StrictMath.exp(Math.min(1, rates.cSigma / rates.dSigma * (pathLength - 1)));
        sigma = Math.min(sigma, WIDEST_SPREAD / deviation);
        keepMargins();
        boolean usable = generations % rates.generationsPerFactor != 0 || covariance.refactorise();
        stopped = !usable
                || !(sigma * deviation >= NARROWEST_SPREAD)
                || generation.isFlat(rates.lambda)
                || stalledGenerations > 20 + 60L * dimension / rates.lambda;
    }

    private void keepRecords(Generation generation) {
        if (generations == 0 || run.compare(generation.ranked(0), best) < 0) {
            best.copyFrom(generation.ranked(0));
        }
        stalledGenerations++;
        if (generations == 0 || run.compare(generation.ranked(rates.mu), bestMedian) < 0) {
            bestMedian.copyFrom(generation.ranked(rates.mu));
            stalledGenerations = 0;
        }
    }

    private void recombine(double[][] vectors, int[] ranking) {
        Arrays.fill(meanStep, 0);
        for (int rank = 0; rank < rates.mu; rank++) {
            Vectors.addRow(meanStep, 0, vectors[ranking[rank]], rates.weights[rank]);
        }
    }

    private void advance(double[] path, double rate, boolean fed) {
        Vectors.scale(path, 0, 1 - rate);
        if (fed) {
            Vectors.addRow(path, 0, meanStep, Math.sqrt(rate * (2 - rate) * rates.muEff));
        }
    }

    /** Makes the rank-one and rank-mu updates as one, with the path as a further step. */
    private void adaptCovariance(Generation generation, boolean steady) {
        for (int rank = 0; rank < rates.lambda; rank++) {
            int k = generation.ranking[rank];
            double weight = rates.weights[rank];
            if (weight < 0) {
                double squaredLength = Vectors.dot(generation.normals[k], generation.normals[k]);
                weight *= squaredLength > 0 ? dimension / squaredLength : 0;
            }
            generation.weights[k] = rates.cMu * weight;
        }
        System.arraycopy(covariancePath, 0, generation.steps[rates.lambda], 0, dimension);
        generation.weights[rates.lambda] = rates.c1;
        double lostByPause = steady ? 0 : rates.cc * (2 - rates.cc);
        double decay = 1 + rates.c1 * (lostByPause - 1) - rates.cMu * rates.weightSum;
        covariance.update(decay, generation.steps, generation.weights, rates.lambda + 1);
    }

    private void keepMargins() {
        for (int axis = 0; margin > 0 && axis < dimension; axis++) {
            double least = margin * cube.cell(axis) / sigma;
            covariance.widen(axis, least * least);
        }
    }

    private double greatestDeviation() {
        double greatest = 0;
        for (int i = 0; i < dimension; i++) {
            greatest = Math.max(greatest, covariance.variance(i));
        }
        return Math.sqrt(greatest);
    }
}
