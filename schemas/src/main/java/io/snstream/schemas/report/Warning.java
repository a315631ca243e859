package io.snstream.schemas.report;

/** Something that a person must read before relying on the numbers. Programs go by the code. */
public record Warning(String code, String message) {}
