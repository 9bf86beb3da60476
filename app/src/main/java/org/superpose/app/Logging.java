package org.superpose.app;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.List;
import java.util.Locale;
import org.slf4j.Logger;

/** Sends logs to standard error. It is code because Logback takes a third of a second to read an XML file. */
public final class Logging extends ContextAwareBase implements Configurator {
    private static volatile boolean verbose;

    /** Has its effect before the first logger is made. */
    static void setVerbose(boolean wanted) {
        verbose = wanted;
    }

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                String level = event.getLevel().equals(Level.WARN)
                        ? "warning"
                        : event.getLevel().toString();
                System.err.println(level.toLowerCase(Locale.ROOT) + ": " + event.getFormattedMessage());
                if (verbose && event.getThrowableProxy() != null) {
                    System.err.print(ThrowableProxyUtil.asString(event.getThrowableProxy()));
                }
            }
        };
        appender.setContext(loggers);
        appender.start();
        loggers.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
        loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(verbose ? Level.INFO : Level.WARN);
        // The host says in its own words what is wrong with a plugin, and a backend with its cluster.
        for (String library : List.of("org.pf4j", "org.apache.spark", "org.apache.hadoop")) {
            loggers.getLogger(library).setLevel(verbose ? Level.INFO : Level.OFF);
        }
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }
}
