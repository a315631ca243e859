package io.snstream.fit.analysis;

/** How much of a report is computed. */
public enum Extent {
    FULL,
    /**
     * What the terminal shows and what questions are answered from. It has no convergence history, which takes up to 30
     * refits of the headline, and of the recipes only the static strength and the staircase.
     */
    TERMINAL
}
