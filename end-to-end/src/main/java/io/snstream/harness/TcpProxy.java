package io.snstream.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.kafka.common.utils.Utils;

/** A TCP proxy between two loopback ports. While it is cut, connections stay open and no data pass. */
public final class TcpProxy implements AutoCloseable {
    private static final int BUFFER = 64 << 10;
    private static final Duration PAUSE = Duration.ofMillis(20);

    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final int target;
    private volatile boolean cut;

    TcpProxy(int target) throws IOException {
        this.target = target;
        inBackground(() -> {
            while (!listener.isClosed()) {
                Socket client = listener.accept();
                inBackground(() -> connect(client));
            }
        });
    }

    public void setCut(boolean now) {
        cut = now;
    }

    int port() {
        return listener.getLocalPort();
    }

    @Override
    public void close() {
        Utils.closeQuietly(listener, "the proxy");
        threads.shutdownNow();
    }

    private void connect(Socket client) throws IOException, InterruptedException {
        try (client;
                Socket server = new Socket(InetAddress.getLoopbackAddress(), target)) {
            inBackground(() -> pass(server, client));
            pass(client, server);
        }
    }

    private void pass(Socket from, Socket to) throws IOException, InterruptedException {
        try (to) {
            to.setTcpNoDelay(true);
            byte[] bytes = new byte[BUFFER];
            for (int count = from.getInputStream().read(bytes);
                    count >= 0;
                    count = from.getInputStream().read(bytes)) {
                while (cut) {
                    Thread.sleep(PAUSE.toMillis());
                }
                to.getOutputStream().write(bytes, 0, count);
            }
        }
    }

    /** An I/O error closes both sockets, which tells the client and the server. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void inBackground(Relay work) {
        threads.submit(() -> {
            work.run();
            return null;
        });
    }

    private interface Relay {
        void run() throws IOException, InterruptedException;
    }
}
