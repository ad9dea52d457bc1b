package org.ogl.internal.season;

import java.io.IOException;
import org.ogl.internal.State;

/**
 * Counts the pairs of samples in which two nodes (or two features) were both really observed. It counts absences, so
 * complete data costs nothing.
 */
public final class Overlap {
    private static final long ENOUGH_PAIRS = 30;

    private final long[] absent;
    private final long[][] bothAbsent;
    private final int[] away;
    private long total;
    private long mostAbsent;

    Overlap(int size) {
        absent = new long[size];
        bothAbsent = new long[size][0];
        away = new int[size];
    }

    void addComplete() {
        total++;
    }

    void add(boolean[] present) {
        total++;
        int count = 0;
        for (int i = 0; i < present.length; i++) {
            if (!present[i]) {
                reserve(i);
                mostAbsent = Math.max(mostAbsent, ++absent[i]);
                for (int k = 0; k < count; k++) {
                    bothAbsent[i][away[k]]++;
                }
                away[count++] = i;
            }
        }
    }

    private void reserve(int i) {
        if (bothAbsent[i].length < i) {
            bothAbsent[i] = new long[i];
        }
    }

    /** The number of pairs in which two different vertices were both observed. */
    public long together(int i, int j) {
        long[] row = bothAbsent[Math.max(i, j)];
        return total - absent[i] - absent[j] + (row.length == 0 ? 0 : row[Math.min(i, j)]);
    }

    /** Whether a vertex was observed in min(30 + spare, t / 2) pairs or more. */
    public boolean knows(int i, int spare) {
        return enough(total - absent[i], spare);
    }

    /** Whether an edge may be non-zero: its ends were observed together in min(30, t / 2) pairs or more. */
    public boolean allows(int i, int j) {
        return mostAbsent == 0 || enough(together(i, j), 0);
    }

    /** A quick test that is true only if every edge is allowed. */
    public boolean allowsAll() {
        return enough(total - 2 * mostAbsent, 0);
    }

    private boolean enough(long pairs, int spare) {
        return pairs >= ENOUGH_PAIRS + spare || 2 * pairs >= total;
    }

    void exchange(State state) throws IOException {
        total = state.value(total);
        state.array(absent);
        for (int i = 0; i < absent.length; i++) {
            if (absent[i] > 0) {
                reserve(i);
                mostAbsent = Math.max(mostAbsent, absent[i]);
                state.array(bothAbsent[i]);
            }
        }
    }
}
