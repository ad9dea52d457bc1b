package org.ogl.internal.prepare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ogl.Findings;
import org.ogl.Layout;
import org.ogl.internal.state.State;

/**
 * Sets bad readings aside as they come. A reading is suspect if its change from the last good one passes the series'
 * record by three times that record's own lead over the usual change, so that a series with heavy tails, such as rain,
 * is allowed far more. A first exact 0 need only pass the record. Suspects that last are true, and are put back.
 */
final class Screen {
    private static final int FEWEST_CHANGES = 16;
    private static final double MARGIN = 3;
    /** So many suspects in a row are true; more, if they are one and the same number. */
    private static final int LASTING = 3;

    private static final int LASTING_CONSTANT = 12;
    private static final int MOST_REMEMBERED = 100;

    private final int nodes;
    private final boolean judges;
    private final List<Double> periods;
    private final RecurringCodes codes;
    private final double[] last;
    private final double[] lastSteps;
    private final double[] records;
    private final double[] sums;
    private final double[] counts;
    /** The least good reading, and the least in size. */
    private final double[] lowest;

    private final double[] nearestZero;
    /** The present run of suspects: its length, and its last value. */
    private final double[] runs;

    private final double[] suspects;

    /** How many runs of suspects have lasted. */
    private final double[] lasted;

    private final List<Findings.Reading> outliers = new ArrayList<>();
    private long outlierCount;
    private long revisions;
    private long doubts;

    Screen(Layout layout, List<Double> periods, RecurringCodes codes, boolean judges) {
        this.judges = judges;
        int size = layout.size();
        nodes = layout.nodeCount();
        this.periods = periods;
        this.codes = codes;
        last = new double[size];
        lastSteps = new double[size];
        records = new double[size];
        sums = new double[size];
        counts = new double[size];
        lowest = new double[size];
        nearestZero = new double[size];
        runs = new double[size];
        suspects = new double[size];
        lasted = new double[size];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        IntStream.range(0, size).forEach(this::forget);
    }

    private void forget(int a) {
        last[a] = Double.NaN;
        records[a] = 0;
        sums[a] = 0;
        counts[a] = 0;
        nearestZero[a] = Double.POSITIVE_INFINITY;
    }

    /**
     * Puts NaN in place of the bad readings of the newest row, and of a series' first ones once they can be judged. Says
     * whether it changed an earlier row so.
     */
    boolean screen(RecentRows rows) {
        long step = rows.end() - 1;
        double[] row = rows.get(step);
        boolean found = false;
        for (int a = 0; a < last.length; a++) {
            boolean young = counts[a] < 2 * FEWEST_CHANGES;
            screen(a, step, row, rows);
            if (young && counts[a] == 2 * FEWEST_CHANGES) {
                found |= review(a, rows.columns(a, 1, rows.first(), rows.end())[0], rows);
            }
        }
        return found;
    }

    private void screen(int a, long step, double[] row, RecentRows rows) {
        double value = row[a];
        // Only a run of one number is still doubted at this length. If the series comes back, that was a gap.
        if (runs[a] >= LASTING && Math.abs(value - last[a]) < Math.abs(value - suspects[a])) {
            runs[a] = 0;
        }
        if (Double.isNaN(value) || codes.has(a / nodes, value)) {
            row[a] = Double.NaN;
        } else if (isSuspect(a, step, value) && !isTrue(a, step, value, rows)) {
            row[a] = Double.NaN;
            setAside(new Findings.Reading(step, a, value));
        } else {
            // What ebbs away, as a flood does, was true.
            if (runs[a] > 0
                    && (value - last[a]) * Math.signum(suspects[a] - last[a]) > records[a]
                    && !codes.has(a / nodes, suspects[a])) {
                restore(a, rows, earlier -> earlier.step() > lastSteps[a]);
            }
            // A peak that proves true vouches for the earlier ones of its height.
            double change = Math.abs(value - last[a]);
            if (change > records[a] && runs[a] < LASTING) {
                restore(a, rows, earlier -> isAlike(earlier, a, value) && !isCode(earlier));
            }
            runs[a] = 0;
            accept(a, step, value);
        }
    }

    private void accept(int a, long step, double value) {
        double change = Math.abs(value - last[a]);
        if (change > 0) {
            records[a] = Math.max(records[a], change);
            sums[a] += change;
            counts[a]++;
        }
        last[a] = value;
        lastSteps[a] = (double) step;
        lowest[a] = Math.min(lowest[a], value);
        nearestZero[a] = Math.min(nearestZero[a], Math.abs(value));
    }

    private boolean isSuspect(int a, long step, double value) {
        double change = Math.abs(value - last[a]);
        if (!judges || !(change > records[a]) || counts[a] < FEWEST_CHANGES) {
            return false;
        }
        double lead = Math.max(records[a] - 2 * sums[a] / counts[a], records[a] / 3);
        // A series may wander while it is not observed.
        double wander = Math.sqrt((double) step - lastSteps[a] - runs[a]);
        if (value == 0 && nearestZero[a] > 0) {
            return change > records[a] * wander;
        }
        double room = (1 + FEWEST_CHANGES / counts[a]) * wander;
        return change > (records[a] + MARGIN * lead) * room && change > tailLimit(a) * room;
    }

    /** The change that a series may make because of the heaviest tails among its feature's nodes. */
    private double tailLimit(int a) {
        double tails = IntStream.range(a - a % nodes, a - a % nodes + nodes)
                .filter(b -> counts[b] > 0)
                .mapToDouble(b -> records[b] * counts[b] / sums[b])
                .max()
                .orElse(0);
        // What is often 0 has no usual size, and the heavier its tail, the further its next record may lie.
        double reach = lowest[a] == 0 ? Math.max(2, tails / 2) : 2;
        return reach * tails * sums[a] / counts[a];
    }

    /** Whether a suspect has lasted, or comes at the same time in a cycle as an earlier one. */
    private boolean isTrue(int a, long step, double value, RecentRows rows) {
        boolean repeated = runs[a] > 0 && value == suspects[a];
        if (!repeated
                && outliers.stream()
                        .anyMatch(earlier -> earlier.series() / nodes == a / nodes
                                && earlier.value() == value
                                && earlier.step() < step - 1)
                && codes.add(a / nodes, value)) {
            return false;
        }
        runs[a]++;
        suspects[a] = value;
        boolean lasts =
                runs[a] >= (repeated ? LASTING_CONSTANT : LASTING) && !(repeated && value < 0 && lowest[a] >= 0);
        if (lasts) {
            restore(a, rows, earlier -> earlier.step() > lastSteps[a]);
            // One jump sets no record, or no later slip could pass it; a series that jumps again has the habit.
            last[a] = lasted[a]++ == 0 ? value : last[a];
        }
        return lasts || isSeasonal(a, step, value);
    }

    /** Puts some of a series' readings back. */
    private void restore(int a, RecentRows rows, Predicate<Findings.Reading> which) {
        if (outliers.isEmpty()) {
            return;
        }
        Predicate<Findings.Reading> chosen = reading -> reading.series() == a && which.test(reading);
        List<Findings.Reading> restored = outliers.stream().filter(chosen).toList();
        restored.stream()
                .filter(reading -> reading.step() >= rows.first())
                .forEach(reading -> rows.get(reading.step())[a] = reading.value());
        outliers.removeIf(chosen);
        outlierCount -= restored.size();
        revisions += restored.size();
    }

    /** Whether a like reading came a known period ago, or two came at equal intervals. */
    private boolean isSeasonal(int a, long step, double value) {
        List<Double> ages = outliers.stream()
                // A long run of suspects does not vouch for itself.
                .filter(earlier -> isAlike(earlier, a, value) && earlier.step() <= lastSteps[a])
                .map(earlier -> (double) (step - earlier.step()))
                .toList();
        return Stream.concat(periods.stream(), ages.stream().map(age -> age / 2))
                .anyMatch(period ->
                        period > LASTING_CONSTANT && ages.stream().anyMatch(age -> Math.abs(age - period) <= 1));
    }

    private boolean isAlike(Findings.Reading earlier, int a, double value) {
        double ratio = (earlier.value() - last[a]) / (value - last[a]);
        return earlier.series() == a && ratio > 0.5 && ratio < 2;
    }

    private void setAside(Findings.Reading reading) {
        outliers.add(reading);
        doubts++;
        outlierCount++;
        if (outliers.size() > MOST_REMEMBERED + last.length) {
            outliers.remove(0);
        }
    }

    /** Looks back for what could not be judged when it came: codes, and wild readings among a series' first. Says whether it found any. */
    boolean review(RecentRows rows) {
        boolean found = false;
        for (int start = 0; start < last.length; start += nodes) {
            double[][] columns = rows.columns(start, nodes, rows.first(), rows.end());
            codes.seek(start / nodes, columns);
            for (int a = start; a < start + nodes; a++) {
                found |= review(a, columns[a - start], rows);
            }
        }
        revisions += found ? 1 : 0;
        doubts++;
        return found;
    }

    private boolean review(int a, double[] column, RecentRows rows) {
        DoublePredicate wild = judges && counts[a] < 8 * FEWEST_CHANGES ? wildAmong(column) : value -> false;
        boolean found = false;
        boolean hasCodes = codes.any(a / nodes);
        for (int t = 0, seen = 0; t < column.length && (hasCodes || seen <= 2 * FEWEST_CHANGES); t++) {
            if (!Double.isNaN(column[t])) {
                boolean code = codes.has(a / nodes, column[t]);
                if (code || (seen++ <= 2 * FEWEST_CHANGES && wild.test(column[t]))) {
                    if (!code) {
                        setAside(new Findings.Reading(rows.first() + t, a, column[t]));
                    }
                    column[t] = Double.NaN;
                    rows.get(rows.first() + t)[a] = Double.NaN;
                    found = true;
                }
            }
        }
        if (found) {
            forget(a);
            lowest[a] = Double.POSITIVE_INFINITY;
            IntStream.range(0, column.length)
                    .filter(t -> !Double.isNaN(column[t]))
                    .forEach(t -> accept(a, rows.first() + t, column[t]));
        }
        return found;
    }

    /**
     * Beyond the third most extreme value by ten times the span between those, where most values differ. A positive
     * series has no long tail downward, so there three times will do for one or two readings.
     */
    private static DoublePredicate wildAmong(double[] column) {
        if (!Extremes.hasDistinct(column, FEWEST_CHANGES)) {
            return value -> false;
        }
        double low = Extremes.least(column, 3);
        double high = Extremes.greatest(column, 3);
        DoublePredicate dips = value -> low > 0 && low - value > 3 * (high - low);
        DoublePredicate far = value -> Math.max(low - value, value - high) > 10 * (high - low);
        return low > 0 && Arrays.stream(column).filter(dips).count() <= 2 ? far.or(dips) : far;
    }

    /** Whether a series has had a good reading, and none below 0. */
    boolean isNeverNegative(int series) {
        return lowest[series] >= 0 && !Double.isNaN(last[series]);
    }

    /** The last readings that were set aside, but for those that turned out to be codes. */
    List<Findings.Reading> outliers() {
        List<Findings.Reading> wild =
                outliers.stream().filter(reading -> !isCode(reading)).toList();
        return wild.subList(Math.max(wild.size() - MOST_REMEMBERED, 0), wild.size());
    }

    long outlierCount() {
        return outlierCount - outliers.stream().filter(this::isCode).count();
    }

    private boolean isCode(Findings.Reading reading) {
        return codes.has(reading.series() / nodes, reading.value());
    }

    /** Grows whenever a reading is set aside, or codes are sought. */
    long doubts() {
        return doubts;
    }

    /** Grows whenever a past row is changed. */
    long revisions() {
        return revisions;
    }

    void exchange(State state) throws IOException {
        state.array("last", last);
        state.array("last-steps", lastSteps);
        state.array("record-changes", records);
        state.array("change-sums", sums);
        state.array("change-counts", counts);
        state.array("lowest", lowest);
        state.array("nearest-zero", nearestZero);
        state.array("runs", runs);
        state.array("suspects", suspects);
        state.array("lasted", lasted);
        state.records(
                "outliers",
                outliers,
                3,
                reading -> new double[] {(double) reading.step(), reading.series(), reading.value()},
                row -> new Findings.Reading((long) row[0], (int) row[1], row[2]));
        outlierCount = state.count("outlier-count", outlierCount);
    }
}
