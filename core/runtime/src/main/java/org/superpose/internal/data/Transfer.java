package org.superpose.internal.data;

/** Hears how a download is going. */
public interface Transfer {
    /** The total is negative if the server did not tell it. */
    void received(long bytes, long total);

    void retrying(String cause);
}
