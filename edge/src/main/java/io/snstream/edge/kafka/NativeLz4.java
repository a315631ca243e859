package io.snstream.edge.kafka;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import net.jpountz.util.Native;
import org.jboss.logging.Logger;

/**
 * Loads LZ4's native library before the first Kafka client or broker starts. lz4-java does so by itself only on the
 * system class path, and under Quarkus's class loader it would compress every report in Java, which is slower.
 */
@Singleton
final class NativeLz4 {
    private static final Logger LOG = Logger.getLogger(NativeLz4.class);

    void load(@Observes @Priority(1) StartupEvent event) {
        try {
            Native.load();
        } catch (LinkageError | UnsupportedOperationException e) {
            LOG.debugf("LZ4 runs in Java, since its native library cannot be loaded: %s", e);
        }
    }
}
