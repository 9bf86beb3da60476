package org.superpose.problems.uflp;

import java.util.Arrays;

/** The open facilities, and each customer's cheapest and second cheapest among them. */
final class Assignment {
    /** Stands in for a facility where fewer than two are open. It serves at {@link Sites#unserved}. */
    static final int NONE = -1;

    final boolean[] isOpen;
    final int[] first;
    final double[] firstCost;
    final double[] secondCost;

    private final Sites sites;
    private final int[] second;
    private final int[] open;
    private int openCount;

    Assignment(Sites sites) {
        this.sites = sites;
        isOpen = new boolean[sites.facilities.size()];
        open = new int[isOpen.length];
        first = new int[sites.customers.size()];
        second = new int[first.length];
        firstCost = new double[first.length];
        secondCost = new double[first.length];
        clear();
    }

    void clear() {
        Arrays.fill(isOpen, false);
        openCount = 0;
        for (int customer = 0; customer < first.length; customer++) {
            first[customer] = NONE;
            second[customer] = NONE;
            firstCost[customer] = sites.unserved[customer];
            secondCost[customer] = sites.unserved[customer];
        }
    }

    int openCount() {
        return openCount;
    }

    void open(int facility) {
        isOpen[facility] = true;
        open[openCount++] = facility;
        double[] costs = sites.costs[facility];
        for (int customer = 0; customer < costs.length; customer++) {
            if (costs[customer] < secondCost[customer]) {
                consider(customer, facility, costs[customer]);
            }
        }
    }

    void close(int facility) {
        isOpen[facility] = false;
        int place = 0;
        while (open[place] != facility) {
            place++;
        }
        open[place] = open[--openCount];
        for (int customer = 0; customer < first.length; customer++) {
            if (first[customer] == facility) {
                first[customer] = second[customer];
                firstCost[customer] = secondCost[customer];
                findSecond(customer);
            } else if (second[customer] == facility) {
                findSecond(customer);
            }
        }
    }

    /** Returns what a customer would pay if the marked facilities, its first among them, were closed. */
    double costWithout(int customer, boolean[] closing) {
        if (second[customer] == NONE || !closing[second[customer]]) {
            return secondCost[customer];
        }
        double cost = sites.unserved[customer];
        for (int i = 0; i < openCount; i++) {
            if (!closing[open[i]]) {
                cost = Math.min(cost, sites.costs[open[i]][customer]);
            }
        }
        return cost;
    }

    private void findSecond(int customer) {
        second[customer] = NONE;
        secondCost[customer] = sites.unserved[customer];
        for (int i = 0; i < openCount; i++) {
            double cost = sites.costs[open[i]][customer];
            if (cost < secondCost[customer] && open[i] != first[customer]) {
                second[customer] = open[i];
                secondCost[customer] = cost;
            }
        }
    }

    private void consider(int customer, int facility, double cost) {
        if (cost < firstCost[customer]) {
            second[customer] = first[customer];
            secondCost[customer] = firstCost[customer];
            first[customer] = facility;
            firstCost[customer] = cost;
        } else {
            second[customer] = facility;
            secondCost[customer] = cost;
        }
    }
}
