package io.snstream.schemas.event;

/** The least design life that the material must have at a stress. */
public record Requirement(double stress, double cycles) {}
