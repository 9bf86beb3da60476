package org.superpose.problems.formula;

/**
 * One comparison of a constraint.
 *
 * @param text how it is written
 * @param difference the g of g &le; 0, or the h of h = 0
 */
record Relation(String text, Formula difference, boolean equality) {}
