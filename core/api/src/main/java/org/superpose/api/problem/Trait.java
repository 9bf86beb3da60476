package org.superpose.api.problem;

/** What a run must know about an objective. Later versions may add more. */
public enum Trait {
    /** It draws noise from its {@link Evaluation}. A result is the best value observed. */
    NOISY,
    /** It is called from one thread unless the user asks for more. */
    SINGLE_THREADED,
    /** An evaluation may cost so much that the user must state a limit. */
    EXPENSIVE
}
