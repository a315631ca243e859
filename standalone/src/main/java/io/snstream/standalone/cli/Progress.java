package io.snstream.standalone.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;

/** One line on a terminal that says how far a report has come. Java cannot tell a terminal, so the launcher does. */
record Progress(PrintWriter terminal, String campaign) implements Consumer<String>, AutoCloseable {
    private static final boolean SHOWN = Boolean.getBoolean("snstream.terminal");

    @Override
    public void accept(String step) {
        show("Fitting " + campaign + ": " + step);
    }

    /** Wipes the line. */
    @Override
    public void close() {
        show("");
    }

    private void show(String line) {
        if (SHOWN) {
            terminal.print("\r\u001b[K" + line);
            terminal.flush();
        }
    }
}
