package io.snstream.statistics.specimen;

import java.util.List;

/** The tests at one stress level, each kind from the shortest life up. {@code stress} is the level's lowest. */
public record Level(double stress, List<Specimen> failures, List<Specimen> runouts) {}
