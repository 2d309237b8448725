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
    private long shownAt;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
        accept(0);
    }

    @Override
    public void accept(double done) {
        int percent = (int) (100 * done);
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
        if (terminal.interactive() && (percent > shown || seconds > shownAt)) {
            shown = percent;
            shownAt = seconds;
            int filled = percent * BAR / 100;
            draw("[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + percent + "%"
                    + (seconds > 1 && done > 0
                            ? ", about " + time(Math.round(seconds * (1 - done) / done)) + " left"
                            : ""));
        }
    }

    static String time(long seconds) {
        return seconds < 100
                ? seconds + " s"
                : seconds < 6000 ? Math.round(seconds / 60.0) + " min" : Math.round(seconds / 3600.0) + " h";
    }

    @Override
    public void close() {
        if (shown >= 0) {
            draw("");
        }
    }

    private void draw(String text) {
        terminal.err().print("\r" + text + " ".repeat(Math.max(0, WIDTH - text.length())) + "\r");
        terminal.err().flush();
    }
}
