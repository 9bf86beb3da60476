package org.superpose.internal.data;

import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;

/** A download cannot be had or kept. The message is written for the user. */
public final class FetchException extends Exception {
    private static final long serialVersionUID = 1L;

    FetchException(String message) {
        super(message);
    }

    FetchException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Tells whether the host could not be found or reached, or stayed silent. */
    public boolean isUnreachable() {
        Throwable cause = getCause();
        return cause instanceof UnknownHostException
                || cause instanceof SocketException
                || cause instanceof SocketTimeoutException;
    }
}
