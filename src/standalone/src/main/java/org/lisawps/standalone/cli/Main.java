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
        if (args.length == 1 && args[0].equals("--version")) {
            System.out.println(version());
            return;
        }
        int exitCode = run(List.of(args));
        ClassArchive.renewIfStale();
        System.exit(exitCode);
    }

    /** Sets Java up, runs a command, and gives its exit code. */
    static int run(List<String> words) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("hsqldb.reconfig_logging", "false");
        SqliteStart sqlite = new SqliteStart(words);
        Logger.getLogger("").setLevel(Level.WARNING);
        int exitCode = execute(words);
        sqlite.await();
        return exitCode;
    }

    /** The usual form of {@code run} does without picocli. */
    private static int execute(List<String> words) {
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
