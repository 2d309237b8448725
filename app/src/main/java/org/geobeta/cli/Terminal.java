package org.geobeta.cli;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geobeta.report.internal.ResultFiles;
import org.geobeta.study.internal.text.Location;
import org.geobeta.study.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Standard output and standard error.
 *
 * @param bytes standard output for files such as JSON, which are UTF-8 whatever the console is
 * @param greek whether {@code out} can show Greek letters
 * @param interactive whether standard error is a terminal
 */
record Terminal(OutputStream bytes, PrintWriter out, PrintWriter err, boolean greek, boolean interactive) {
    static Terminal of(OutputStream out, OutputStream err, Charset charset, boolean interactive) {
        return new Terminal(
                out,
                new PrintWriter(out, false, charset),
                new PrintWriter(err, true, charset),
                charset.newEncoder().canEncode("βφ"),
                interactive);
    }

    @SuppressWarnings("SystemConsoleNull") // it is null on Java 17 when output is redirected
    static Terminal system(OutputStream out, OutputStream err) {
        Console console = System.console();
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        return of(
                out,
                err,
                windows && console != null ? console.charset() : StandardCharsets.UTF_8,
                errorIsTerminal(console));
    }

    /** Java can only ask about input and output together, so Linux and the Unix launcher are asked first. */
    private static boolean errorIsTerminal(@Nullable Console console) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            String told = System.getProperty("geobeta.terminal");
            return told != null ? Boolean.parseBoolean(told) : console != null && isTerminal(console);
        }
    }

    /** Java 22 to 24 give a console for redirected output too, and added this method to tell. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    /** Writes a file's content to standard output. */
    void emit(ResultFiles.Content content) {
        try {
            out.flush();
            content.writeTo(bytes);
            bytes.flush();
        } catch (IOException e) {
            throw new Location("standard output", 0).refusal("", "cannot be written: " + Words.cause(e));
        }
    }

    void emit(String text) {
        emit(stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
