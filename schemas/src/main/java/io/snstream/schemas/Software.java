package io.snstream.schemas;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Which snstream this is. */
public final class Software {

    /** The version, and the commit where it was built from a checkout. */
    public static final String VERSION = read();

    /** Whether two builds of this version are sure to compute the same. */
    public static final boolean IDENTIFIED = VERSION.endsWith(")") && !VERSION.endsWith("-dirty)");

    private Software() {}

    private static String read() {
        Properties built = new Properties();
        try (InputStream in = requireNonNull(Software.class.getResourceAsStream("software.properties"))) {
            built.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String commit = built.getProperty("commit");
        return built.getProperty("version") + (commit.startsWith("$") ? "" : " (" + commit + ")");
    }
}
