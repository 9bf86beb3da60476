package org.superpose.benchmarks;

/** What a run did: how many evaluations it made, and the best objective among them. */
record Outcome(long evaluations, double objective) {}
