package org.ogl.experiments.internal.subject;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Drains a child's standard error, so that it never blocks on it, and keeps only the size and the end. */
final class ErrorLog {
    private static final int KEPT = 4096;
    private static final int QUOTED = 250;

    private final Thread thread;
    private final StringBuilder tail = new StringBuilder();
    private long size;

    ErrorLog(InputStream in) {
        thread = new Thread(() -> drain(in), "ogl-child-stderr");
        thread.setDaemon(true);
        thread.start();
    }

    private void drain(InputStream stream) {
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = stream) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                int kept = Math.min(count, KEPT);
                add(count, new String(buffer, count - kept, kept, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            add(0, "\n(the rest could not be read)");
        }
    }

    private synchronized void add(int count, String end) {
        size += count;
        tail.append(end).delete(0, Math.max(0, tail.length() - KEPT));
    }

    synchronized long size() {
        return size;
    }

    /** The last line of a child that has ended, which is where most languages say why; may be empty. */
    String lastWords() throws InterruptedException {
        thread.join(1_000);
        synchronized (this) {
            List<String> lines = tail.toString()
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("at ") && !line.equals("Execution halted"))
                    .toList();
            String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
            return last.substring(0, Math.min(last.length(), QUOTED));
        }
    }
}
