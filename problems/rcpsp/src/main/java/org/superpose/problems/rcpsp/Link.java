package org.superpose.problems.rcpsp;

/** Says that one task ends before another starts. The tasks are indices, and the line is where the file says so. */
record Link(int before, int after, int line) {}
