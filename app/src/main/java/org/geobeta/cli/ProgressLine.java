package org.geobeta.cli;

import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/** A progress bar on one line of a terminal, which it clears when it is closed. Elsewhere it writes nothing. */
final class ProgressLine implements DoubleConsumer, AutoCloseable {
    private static final int BAR = 30;
    private static final int WIDTH = 64;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private int shown = -1;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
        accept(0);
    }

    @Override
    public void accept(double done) {
        int percent = (int) (100 * done);
        if (terminal.interactive() && percent > shown) {
            shown = percent;
            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
            int filled = percent * BAR / 100;
            draw("[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + percent + "%"
                    + (seconds > 1 ? " after " + seconds + " s" : ""));
        }
    }

    @Override
    public void close() {
        if (shown >= 0) {
            draw("");
        }
    }

    private void draw(String text) {
        terminal.err().print("\r" + text + " ".repeat(WIDTH - text.length()) + "\r");
        terminal.err().flush();
    }
}
