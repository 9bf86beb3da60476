package org.superpose.api;

import java.nio.file.Path;

/**
 * The folder of downloaded benchmark data, for an extension that asks for it in its constructor. A problem family reads
 * through its request instead, so that results know which files they rest on.
 *
 * @param path the folder, which need not exist
 */
public record DataFolder(Path path) {}
