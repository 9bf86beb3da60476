package org.superpose.internal.run;

/** An algorithm or one of its moves did what the run does not allow. The message continues "the algorithm failed:". */
final class BrokenContract extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BrokenContract(String message) {
        super(message);
    }
}
