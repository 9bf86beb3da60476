package org.superpose.app;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The option of every command that opens a problem. */
final class ProblemOptions {
    @Option(
            names = {"-o", "--option"},
            paramLabel = "NAME=VALUE",
            description = "An option of the problem.")
    Map<String, String> values = new LinkedHashMap<>();
}
