package org.superpose.api;

/** A declared constraint: an inequality that holds where g &le; 0, or an equality that holds where |h| is small. */
public final class Constraint {
    /** The greatest violation of one constraint, so that its square stays finite. An undefined value counts as this. */
    public static final double MAX_VIOLATION = 1e100;

    private final String name;
    private final boolean equality;
    private final double tolerance;

    private Constraint(String name, boolean equality, double tolerance) {
        this.name = name;
        this.equality = equality;
        this.tolerance = tolerance;
    }

    /** Declares g &le; 0, with no tolerance. */
    public static Constraint inequality(String name) {
        return new Constraint(name, false, 0);
    }

    /** Declares |h| &le; tolerance. The evaluator reports h with its sign. */
    public static Constraint equality(String name, double tolerance) {
        if (!(tolerance >= 0) || Double.isInfinite(tolerance)) {
            throw new InputException("the tolerance of '" + name + "' must be a number, at least 0.");
        }
        return new Constraint(name, true, tolerance);
    }

    public String name() {
        return name;
    }

    public boolean isEquality() {
        return equality;
    }

    public double tolerance() {
        return tolerance;
    }

    /** Turns a reported value into the g of g &le; 0. Its negative is the slack. */
    public double excess(double value) {
        return equality ? Math.abs(value) - tolerance : value;
    }

    /** Returns how far a reported value breaks this constraint: 0 if it holds. */
    public double violation(double value) {
        double excess = excess(value);
        if (excess <= 0) {
            return 0;
        }
        return excess < MAX_VIOLATION ? excess : MAX_VIOLATION;
    }
}
