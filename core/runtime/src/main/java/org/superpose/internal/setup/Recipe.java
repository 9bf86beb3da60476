package org.superpose.internal.setup;

import org.superpose.api.Parameters;
import org.superpose.api.search.Algorithm;

/** An algorithm with its checked parameters. */
public record Recipe(String id, Algorithm algorithm, Parameters parameters) {}
