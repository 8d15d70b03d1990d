package org.lisawps.standalone.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.lisawps.processes.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ScopeType;

/** The command line. It exits with 2 for bad input, and with 1 for any other failure. */
@Command(
        name = "lisa-wps",
        description = "Hot spot, cluster and outlier analysis, as a WPS server or on files.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {ServeCommand.class, RunCommand.class, DemoCommand.class})
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("hsqldb.reconfig_logging", "false");
        Logger.getLogger("").setLevel(Level.WARNING);
        System.exit(execute(List.of(args)));
    }

    /** Runs a command. The two that are most often waited for do without picocli if they can. */
    private static int execute(List<String> words) {
        if (words.equals(List.of("--version"))) {
            System.out.println(version());
            return ExitCode.OK;
        }
        Optional<RunCommand> run =
                words.indexOf("run") == 0 ? RunCommand.plain(words.subList(1, words.size())) : Optional.empty();
        if (run.isEmpty()) {
            return commandLine().execute(words.toArray(new String[0]));
        }
        try {
            return run.get().call();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            return Failures.report(e, Failures.standardError());
        }
    }

    private static String version() {
        return "lisa-wps " + Report.VERSION;
    }

    static CommandLine commandLine() {
        CommandLine line =
                new CommandLine(new Main()).setExpandAtFiles(false).setParameterExceptionHandler(new UsageErrors());
        line.getCommandSpec().version(version());
        return line.setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(
                failure instanceof ExecutionException && failure.getCause() instanceof OutOfMemoryError full
                        ? full
                        : failure,
                command.getErr()));
    }
}
