package org.lisawps.standalone.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.geotools.process.ProcessException;
import org.lisawps.core.InputException;
import org.lisawps.standalone.ows.OwsException;
import picocli.CommandLine.ExitCode;

/** Tells the user why a command failed. */
final class Failures {
    private Failures() {}

    /** Prints the failure, and gives the exit code: 2 for bad input, and 1 for anything else. */
    static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof OutOfMemoryError) {
            err.println("Error: Java ran out of memory. Give it more, as in java -Xmx8g.");
            return ExitCode.SOFTWARE;
        }
        boolean badInput = failure instanceof InputException || failure instanceof OwsException;
        if (!badInput && !(failure instanceof IOException) && !(failure instanceof ProcessException)) {
            failure.printStackTrace(err);
            return ExitCode.SOFTWARE;
        }
        String cause = failure instanceof NoSuchFileException
                ? ": no such file or folder."
                : failure instanceof AccessDeniedException ? ": permission denied." : "";
        err.println("Error: " + failure.getMessage() + cause);
        return badInput ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    /** Standard error, in the encoding that picocli would write it in. */
    static PrintWriter standardError() {
        String terminal = System.getProperty(
                "sun.stderr.encoding", Charset.defaultCharset().name());
        // Windows calls UTF-8 by the number of its code page.
        String name = terminal.equalsIgnoreCase("cp65001") ? "UTF-8" : terminal;
        return new PrintWriter(
                System.err, true, Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset());
    }
}
