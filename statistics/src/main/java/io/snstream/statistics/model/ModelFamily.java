package io.snstream.statistics.model;

/** The kinds of model, by where their scatter lies. */
public enum ModelFamily {
    /** A straight line. It has one maximum, and exact or nearly exact bounds. */
    LINE,
    /** A curve with one scatter in life at all stresses. */
    SCATTER_IN_LIFE,
    /** A curve with one scatter in stress, so that the scatter in life widens where it flattens. */
    SCATTER_IN_STRESS,
    /** A distribution of one variable that joins stress and life. */
    FIELD,
    /** A curve whose fatigue limit varies between specimens. */
    FATIGUE_LIMIT,
    /** Two branches, for surface and for internal failures. */
    DUPLEX
}
