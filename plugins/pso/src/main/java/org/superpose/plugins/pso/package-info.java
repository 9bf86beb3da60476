/** Particle swarm optimisation. */
@NullMarked
package org.superpose.plugins.pso;

import org.jspecify.annotations.NullMarked;
