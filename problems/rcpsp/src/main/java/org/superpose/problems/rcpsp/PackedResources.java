package org.superpose.problems.rcpsp;

import java.util.List;

/**
 * The amounts of all resources side by side in as few words as hold them, usually one. Above each amount stands a guard
 * bit. One subtraction thus takes all of a task's demands, and a guard that is borrowed shows a lack. Immutable.
 */
final class PackedResources {
    final int words;
    final long[] guards;

    /** With the guards set. */
    final long[] capacities;

    /** The words of the first task, then of the second, and so on. */
    final long[] demands;

    PackedResources(List<Resource> resources, int tasks) {
        int[] offsets = layOut(resources);
        words = offsets.length == 0 ? 1 : offsets[offsets.length - 1] / Long.SIZE + 1;
        guards = new long[words];
        capacities = new long[words];
        demands = new long[tasks * words];
        for (int k = 0; k < offsets.length; k++) {
            Resource resource = resources.get(k);
            int word = offsets[k] / Long.SIZE;
            int shift = offsets[k] % Long.SIZE;
            long guard = 1L << (shift + bits(resource));
            guards[word] |= guard;
            capacities[word] |= guard | (resource.capacity << shift);
            for (int task = 0; task < tasks; task++) {
                demands[task * words + word] |= resource.demands[task] << shift;
            }
        }
    }

    /** Returns the first bit of each resource, so that none straddles two words. */
    private static int[] layOut(List<Resource> resources) {
        int[] offsets = new int[resources.size()];
        int next = 0;
        for (int k = 0; k < offsets.length; k++) {
            int width = bits(resources.get(k)) + 1;
            int leftInWord = Long.SIZE - next % Long.SIZE;
            offsets[k] = width <= leftInWord ? next : next + leftInWord;
            next = offsets[k] + width;
        }
        return offsets;
    }

    private static int bits(Resource resource) {
        return Long.SIZE - Long.numberOfLeadingZeros(resource.capacity);
    }
}
