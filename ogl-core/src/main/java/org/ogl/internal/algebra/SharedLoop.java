package org.ogl.internal.algebra;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A loop whose turns do not touch each other's results, so that threads may share it without changing a bit. */
public final class SharedLoop {
    /** A pass that filters or transforms a series takes about as long as so many multiplications for each row. */
    public static final double ROW = 100;

    /** Below so many multiplications in all, waking a thread costs more than it gains. */
    private static final double LEAST_SHARED = 1e6;

    private SharedLoop() {}

    /** Runs a body for each of some turns that are known to be worth a thread. */
    public static void run(int turns, IntConsumer body) {
        run(turns, LEAST_SHARED, body);
    }

    /** Runs a body for each of some turns, which take about so many multiplications each. */
    public static void run(int turns, double multiplications, IntConsumer body) {
        if (turns > 1 && turns * multiplications >= LEAST_SHARED) {
            IntStream.range(0, turns).parallel().forEach(body);
            return;
        }
        for (int turn = 0; turn < turns; turn++) {
            body.accept(turn);
        }
    }

    /** Runs two jobs, which take about so many multiplications each. */
    public static void both(double multiplications, Runnable first, Runnable second) {
        run(2, multiplications, turn -> (turn == 0 ? first : second).run());
    }

    /** Takes the rows from the top one to just before the bottom one. */
    @FunctionalInterface
    public interface Block {
        void run(int top, int bottom);
    }

    /** Runs a body for each block of at most so many of some rows, which take about so many multiplications each. */
    public static void inBlocks(int rows, int height, double multiplications, Block body) {
        run(
                (rows + height - 1) / height,
                height * multiplications,
                block -> body.run(block * height, Math.min((block + 1) * height, rows)));
    }
}
