package org.superpose.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.superpose.Superpose;
import org.superpose.api.InputException;
import org.superpose.experiment.internal.ExperimentException;
import org.superpose.experiment.internal.study.StudyException;
import org.superpose.internal.run.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, runs the command, and turns what goes wrong into one message and an exit status. */
@Command(
        name = "superpose",
        description = "Solves optimisation problems with metaheuristics, and compares them.",
        footer = {"", "Try: superpose solve pfsp:ta051", "Each command has its own --help."})
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    /** Reading a command's annotations takes time, so only the one that is named is made. */
    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("evaluate", EvaluateCommand::new);
        commands.put("experiment", ExperimentCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("reproduce", ReproduceCommand::new);
        commands.put("audit", AuditCommand::new);
        commands.put("tune", TuneCommand::new);
        commands.put("list", ListCommand::new);
        commands.put("describe", DescribeCommand::new);
        commands.put("data", () -> new DataCommand(System.getenv()));
        commands.put("plugin", PluginCommand::new);
        commands.put("dist", DistCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        // Guice's generated classes gain nothing here, and make newer JDKs print warnings.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        // No option takes these types, and loading their converters slows the start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        PrintWriter out = writerOn(FileDescriptor.out);
        PrintWriter err = writerOn(FileDescriptor.err);
        // What a plugin prints must not spoil the results.
        System.setOut(System.err);
        Interrupts.install();
        int status = run(out, err, arguments);
        if (out.checkError() && status == DONE) {
            err.println("error: the output could not be written.");
            status = FAILED;
        }
        Interrupts.exit(status);
    }

    private static PrintWriter writerOn(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    /** Returns the exit status. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        boolean verbose = List.of(arguments).contains("--verbose");
        Logging.setVerbose(verbose);
        try {
            CommandLine line = commandLine(arguments.length == 0 ? "" : arguments[0])
                    .setOut(out)
                    .setErr(err)
                    .setParameterExceptionHandler((e, unused) -> report(err, misuse(e), verbose))
                    .setExecutionExceptionHandler((e, unused, parsed) -> report(err, e, verbose));
            if (arguments.length == 0) {
                line.usage(err);
                return BAD_INPUT;
            }
            return line.execute(arguments);
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            return report(err, e, verbose);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Returns the parser with the named command, or with all if there is none of that name. */
    static CommandLine commandLine(String named) {
        CommandLine line = new CommandLine(new Main());
        Map<String, Supplier<Object>> commands = commands();
        commands.forEach((name, command) -> {
            if (name.equals(named) || !commands.containsKey(named)) {
                line.addSubcommand(name, command.get());
            }
        });
        line.getCommandSpec().version("superpose " + Superpose.version());
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private static InputException misuse(ParameterException e) {
        CommandLine command = e.getCommandLine();
        String help = " See '" + command.getCommandSpec().qualifiedName() + " --help'.";
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                List<String> options = command.getCommandSpec().options().stream()
                        .map(option -> option.longestName())
                        .toList();
                return InputException.unknown("option", word, options);
            }
            if (!command.getSubcommands().isEmpty()) {
                return InputException.unknown(
                        "command", word, command.getSubcommands().keySet());
            }
        }
        return new InputException(
                String.valueOf(e.getMessage()).replaceFirst("^Error: ", "").replaceFirst("\\.?$", ".") + help);
    }

    private static String messageOf(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            return "out of memory. Give Java more, as in JAVA_OPTS=-Xmx8g.";
        }
        return thrown instanceof ExperimentException || thrown instanceof StudyException
                ? String.valueOf(thrown.getMessage())
                : Failures.describe(thrown);
    }

    private static int report(PrintWriter err, Throwable thrown, boolean verbose) {
        err.println("error: " + Columns.printable(messageOf(thrown)));
        if (verbose) {
            thrown.printStackTrace(err);
        }
        return thrown instanceof InputException ? BAD_INPUT : FAILED;
    }
}
