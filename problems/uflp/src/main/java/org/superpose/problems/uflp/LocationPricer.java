package org.superpose.problems.uflp;

import java.util.Arrays;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.FlipPricer;

/**
 * Prices flips from each customer's two cheapest open facilities, after Whitaker (1983). Opening a facility takes one pass
 * over the customers, which is remembered until the next accepted move. Closing one, alone or in an exchange, looks only
 * at its own customers. No sum is carried from move to move, so rounding errors do not build up.
 */
final class LocationPricer implements FlipPricer {
    private final Sites sites;
    private final Assignment assignment;

    /** The customers of facility f are {@code served[servedFrom[f]]} to {@code served[servedFrom[f + 1] - 1]}. */
    private final int[] served;

    private final int[] servedFrom;

    /** The service cost with a facility opened or closed; NaN until it is asked for. */
    private final double[] serviceIfFlipped;

    private final boolean[] closing;
    private final double[] paid;
    private double fixed;
    private double service;

    LocationPricer(Sites sites) {
        this.sites = sites;
        assignment = new Assignment(sites);
        served = new int[sites.customers.size()];
        paid = new double[served.length];
        closing = new boolean[sites.facilities.size()];
        serviceIfFlipped = new double[closing.length];
        servedFrom = new int[closing.length + 1];
    }

    @Override
    public void reset(boolean[] bits) {
        assignment.clear();
        for (int facility = 0; facility < bits.length; facility++) {
            if (bits[facility]) {
                assignment.open(facility);
            }
        }
        refresh();
    }

    @Override
    public void accept(int[] flips, int count) {
        for (int i = 0; i < count; i++) {
            if (assignment.isOpen[flips[i]]) {
                assignment.close(flips[i]);
            } else {
                assignment.open(flips[i]);
            }
        }
        refresh();
    }

    @Override
    public double price(int[] flips, int count, Evaluation evaluation) {
        int open = assignment.openCount();
        double newFixed = fixed;
        for (int i = 0; i < count; i++) {
            int sign = assignment.isOpen[flips[i]] ? -1 : 1;
            open += sign;
            newFixed += sign * sites.fixedCosts[flips[i]];
        }
        return sites.judge(open, newFixed, serviceAfter(flips, count), evaluation);
    }

    private double serviceAfter(int[] flips, int count) {
        if (count == 1) {
            return serviceAfterFlip(flips[0]);
        }
        boolean[] isOpen = assignment.isOpen;
        if (count == 2 && isOpen[flips[0]] != isOpen[flips[1]]) {
            int opened = isOpen[flips[0]] ? flips[1] : flips[0];
            int closed = isOpen[flips[0]] ? flips[0] : flips[1];
            return serviceAfterFlip(opened) + riseOnClosing(closed, sites.costs[opened]);
        }
        return serviceAfterMany(flips, count);
    }

    private double serviceAfterFlip(int facility) {
        if (Double.isNaN(serviceIfFlipped[facility])) {
            if (assignment.isOpen[facility]) {
                serviceIfFlipped[facility] = service + riseOnClosing(facility, sites.unserved);
            } else {
                System.arraycopy(assignment.firstCost, 0, paid, 0, paid.length);
                sites.offer(facility, paid);
                serviceIfFlipped[facility] = Sites.sum(paid);
            }
        }
        return serviceIfFlipped[facility];
    }

    /** Returns how much more a facility's customers pay once it is closed, while another is on offer at these costs. */
    private double riseOnClosing(int facility, double[] offered) {
        double[] firstCost = assignment.firstCost;
        double[] secondCost = assignment.secondCost;
        double rise = 0;
        for (int i = servedFrom[facility]; i < servedFrom[facility + 1]; i++) {
            int customer = served[i];
            rise += Math.max(0, Math.min(offered[customer], secondCost[customer]) - firstCost[customer]);
        }
        return rise;
    }

    private double serviceAfterMany(int[] flips, int count) {
        System.arraycopy(assignment.firstCost, 0, paid, 0, paid.length);
        for (int i = 0; i < count; i++) {
            closing[flips[i]] = assignment.isOpen[flips[i]];
        }
        for (int i = 0; i < count; i++) {
            for (int place = servedFrom[flips[i]]; place < servedFrom[flips[i] + 1]; place++) {
                paid[served[place]] = assignment.costWithout(served[place], closing);
            }
        }
        for (int i = 0; i < count; i++) {
            if (!closing[flips[i]]) {
                sites.offer(flips[i], paid);
            }
            closing[flips[i]] = false;
        }
        return Sites.sum(paid);
    }

    private void refresh() {
        Arrays.fill(serviceIfFlipped, Double.NaN);
        service = Sites.sum(assignment.firstCost);
        fixed = 0;
        for (int facility = 0; facility < closing.length; facility++) {
            fixed += assignment.isOpen[facility] ? sites.fixedCosts[facility] : 0;
        }
        groupByFacility(assignment.first);
    }

    /** A counting sort. */
    private void groupByFacility(int[] first) {
        Arrays.fill(servedFrom, 0);
        for (int facility : first) {
            if (facility != Assignment.NONE) {
                servedFrom[facility]++;
            }
        }
        for (int facility = 1; facility < servedFrom.length; facility++) {
            servedFrom[facility] += servedFrom[facility - 1];
        }
        for (int customer = first.length - 1; customer >= 0; customer--) {
            if (first[customer] != Assignment.NONE) {
                served[--servedFrom[first[customer]]] = customer;
            }
        }
    }
}
