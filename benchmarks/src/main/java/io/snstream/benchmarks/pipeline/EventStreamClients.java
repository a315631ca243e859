package io.snstream.benchmarks.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.snstream.harness.Child;
import io.snstream.harness.Http;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Open event streams, read on one thread and as cheaply as can be, since they share the cores with the server. */
final class EventStreamClients implements AutoCloseable {

    /** A report's own version comes before any other. */
    private static final Pattern START = Pattern.compile("data: \\{.*?\"version\":(\\d+),");

    private static final int HEAD = 400;

    private final Selector selector = Selector.open();
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 20);

    EventStreamClients(Http http, String campaign, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            SocketChannel channel =
                    SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), http.port()));
            channel.write(
                    UTF_8.encode("GET /api/v1/campaigns/" + campaign + "/events HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n"));
            channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, new Page());
        }
    }

    /** For each page, the System.nanoTime at which it had the whole of a report of this version. */
    List<Long> await(long version) throws IOException {
        Map<Page, Long> arrivals = new HashMap<>();
        long deadline = System.nanoTime() + Child.TIMEOUT.toNanos();
        while (arrivals.size() < selector.keys().size()) {
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("version " + version + " did not reach every page");
            }
            read(page -> {
                if (page.complete >= version) {
                    arrivals.putIfAbsent(page, System.nanoTime());
                }
            });
        }
        return List.copyOf(arrivals.values());
    }

    /** Takes in whatever comes until there is a pause. */
    void drain() throws IOException {
        boolean more = true;
        while (more) {
            more = read(page -> {});
        }
    }

    private boolean read(Consumer<Page> then) throws IOException {
        boolean any = selector.select(50) > 0;
        for (SelectionKey key : selector.selectedKeys()) {
            ((SocketChannel) key.channel()).read(buffer.clear());
            Page page = (Page) key.attachment();
            page.take(buffer.flip());
            then.accept(page);
        }
        selector.selectedKeys().clear();
        return any;
    }

    @Override
    public void close() throws IOException {
        for (SelectionKey key : selector.keys()) {
            key.channel().close();
        }
        selector.close();
    }

    /** Follows HTTP's chunks, each of which is one event, and looks only at their heads. */
    private static final class Page {
        private final StringBuilder text = new StringBuilder();
        private boolean inBody;
        private int left;
        private long complete;

        void take(ByteBuffer bytes) {
            while (bytes.hasRemaining()) {
                if (left > 0) {
                    takeChunk(bytes);
                    continue;
                }
                text.append((char) bytes.get());
                if (text.indexOf(inBody ? "\r\n" : "\r\n\r\n") >= 0) {
                    left = inBody ? Integer.parseInt(text.toString().strip(), 16) + "\r\n".length() : 0;
                    inBody = true;
                    text.setLength(0);
                }
            }
        }

        private void takeChunk(ByteBuffer bytes) {
            int end = bytes.position() + Math.min(left, bytes.remaining());
            left -= end - bytes.position();
            while (text.length() < HEAD && bytes.position() < end) {
                text.append((char) bytes.get());
            }
            bytes.position(end);
            if (left == 0) {
                Matcher start = START.matcher(text);
                complete = start.lookingAt() ? Long.parseLong(start.group(1)) : complete;
                text.setLength(0);
            }
        }
    }
}
