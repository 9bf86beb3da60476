package org.superpose.internal.run;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A stream that gives the same numbers on every JDK, which the interface's default methods do not promise. */
public final class RandomStream implements RandomGenerator {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
    private static final long LOW_HALF = 0xffffffffL;

    private final XoShiRo256PlusPlus source;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    public RandomStream(long key) {
        source = new XoShiRo256PlusPlus(derive(key, -1), derive(key, -2), derive(key, -3), derive(key, -4));
        gaussian = ZigguratSampler.NormalizedGaussian.of(source);
    }

    /** Returns the key of a numbered child, by SplitMix64. Streams thus follow from identity, not from order. */
    static long derive(long key, long child) {
        return mix(mix(key) + (child + 1) * GOLDEN_GAMMA);
    }

    private static long mix(long value) {
        long z = value + GOLDEN_GAMMA;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    static double unit(long bits) {
        return (double) (bits >>> 11) * 0x1p-53;
    }

    @Override
    public long nextLong() {
        return source.next();
    }

    @Override
    public long nextLong(long bound) {
        return source.nextLong(bound);
    }

    @Override
    public long nextLong(long origin, long bound) {
        return source.nextLong(origin, bound);
    }

    @Override
    public int nextInt() {
        return (int) (source.next() >>> 32);
    }

    /** Lemire's multiplication, which divides only in the rare case that may need a second draw. */
    @Override
    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("the bound of a random number must be positive, not " + bound);
        }
        long product = (source.next() >>> 32) * bound;
        while ((product & LOW_HALF) < bound && (product & LOW_HALF) < (LOW_HALF + 1) % bound) {
            product = (source.next() >>> 32) * bound;
        }
        return (int) (product >>> 32);
    }

    @Override
    public int nextInt(int origin, int bound) {
        int width = bound - origin;
        return origin < bound && width > 0 ? origin + nextInt(width) : source.nextInt(origin, bound);
    }

    @Override
    public boolean nextBoolean() {
        return source.next() < 0;
    }

    @Override
    public double nextDouble() {
        return unit(source.next());
    }

    @Override
    public double nextDouble(double bound) {
        return nextDouble(0, bound);
    }

    /** Unlike the JDK's, it takes an empty range, as a variable with equal bounds has. */
    @Override
    public double nextDouble(double origin, double bound) {
        if (!(origin <= bound)) {
            throw new IllegalArgumentException("no random number lies from " + origin + " to " + bound);
        }
        double value = origin + nextDouble() * (bound - origin);
        return value < bound ? value : Math.max(origin, Math.nextDown(bound));
    }

    @Override
    public double nextGaussian() {
        return gaussian.sample();
    }

    @Override
    public double nextGaussian(double mean, double deviation) {
        return mean + deviation * gaussian.sample();
    }

    @Override
    public double nextExponential() {
        return -StrictMath.log1p(-nextDouble());
    }
}
