package io.snstream.schemas.report;

/** The recipes of standards and papers, as published. */
public record Classical(E739Entry e739, StaircaseEntry staircase) {}
