package io.snstream.schemas.event;

/** What takes the place of stress in a campaign's curves. */
public enum DamageParameter {
    /** Each result's {@code strain}. */
    STRAIN,
    /** Smith–Watson–Topper: peak stress × strain amplitude, or √(peak × amplitude) without strains. */
    SWT,
    /** Peak^(1 − γ) × amplitude^γ. */
    WALKER,
    /** Each result's {@code stress} is an energy already. */
    ENERGY;

    /** Whether it allows for the mean stress, so that tests at several R ratios share one curve. */
    public boolean spansRatios() {
        return this != STRAIN;
    }
}
