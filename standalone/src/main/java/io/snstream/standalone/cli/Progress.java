package io.snstream.standalone.cli;

import java.io.PrintWriter;
import java.util.function.BiConsumer;

/** One line on a terminal that counts the slow parts of a report, and is wiped when they are done. */
record Progress(PrintWriter terminal, String campaign) implements BiConsumer<Integer, Integer> {

    @Override
    public void accept(Integer done, Integer all) {
        terminal.print("\r\u001b[K" + (done < all ? "Fitting " + campaign + ": " + done + " of " + all : ""));
        terminal.flush();
    }
}
