package org.ogl.internal.prepare;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ogl.Cycles;
import org.ogl.Findings;
import org.ogl.Layout;
import org.ogl.internal.algebra.SharedLoop;
import org.ogl.internal.calendar.Cycle;
import org.ogl.internal.calendar.Decomposition;
import org.ogl.internal.online.RepeatedValues;
import org.ogl.internal.state.State;

/**
 * What is kept of a series itself, in memory that does not grow: its last rows without their bad readings, its jumps,
 * and the means of longer blocks for a cycle that those rows cannot hold.
 */
public final class SeriesMemory {
    /** So many rows make a jump. */
    public static final int JUMP_ROWS = Jumps.ROWS;

    private static final int MOST_ROWS = 8192;
    private static final int FEWEST_ROWS = 512;
    private static final int MOST_CELLS = 1 << 21;
    private static final int BLOCKS = 320;
    private static final int BLOCKS_IN_A_CYCLE = 52;

    final Layout layout;
    final Cycles cycles;
    final RecentRows rows;
    private final RecurringCodes codes;
    private final Screen screen;
    private final RepeatedValues repeats;
    private final boolean screens;
    private final Jumps jumps;
    private final RecentRows blocks;
    /** 0 if no cycle is slow. */
    private final int blockLength;

    private final double[][] openBlock;
    private long rowRevisions;
    private boolean droppedEarlier;

    public SeriesMemory(Layout layout, Cycles cycles, boolean screens, boolean seekCodes) {
        this.layout = layout;
        this.cycles = cycles;
        int width = layout.size() + layout.inputSize();
        rows = new RecentRows(Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, MOST_CELLS / width)), width);
        codes = new RecurringCodes(layout.featureCount(), seekCodes);
        screen = new Screen(layout, cycles.periods(), codes, screens);
        this.screens = screens;
        repeats = new RepeatedValues(layout.size());
        jumps = new Jumps(layout.size());
        blocks = new RecentRows(BLOCKS, layout.size());
        openBlock = new double[2][layout.size()];
        // A block holds whole turns of a faster cycle, which then leaves no trace in it.
        double length = cycles.periods().stream()
                .filter(this::isSlow)
                .mapToDouble(period -> period / BLOCKS_IN_A_CYCLE)
                .max()
                .orElse(0);
        double turn = cycles.periods().stream()
                .filter(period -> Cycle.isSharp(period) && period < 1.5 * length)
                .mapToDouble(period -> period)
                .max()
                .orElse(1);
        blockLength = (int) (length == 0 ? 0 : turn * Math.max(Math.rint(length / turn), 1));
    }

    public static double bytes(Layout layout) {
        double width = (double) layout.size() + layout.inputSize();
        return Double.BYTES * Math.max(3 * Math.min(MOST_CELLS, MOST_ROWS * width), (2 * FEWEST_ROWS + BLOCKS) * width);
    }

    /** Whether the rows are too few for a cycle. */
    public boolean isSlow(double period) {
        return 2.5 * period > span();
    }

    /** The most rows that a study takes; the rest let it be repeated a little later. */
    public int span() {
        return rows.capacity - rows.capacity / 8;
    }

    public long first() {
        return rows.first();
    }

    public long end() {
        return rows.end();
    }

    /** Goes on at a later step, with no rows. */
    public void startAt(long step) {
        rows.startAt(step);
        blocks.startAt(blockLength == 0 ? 0 : step / blockLength);
    }

    /** Takes the next row, and returns its sample without the bad readings. */
    public double[] add(double[] sample, double[] inputs) {
        double[] row = Arrays.copyOf(sample, sample.length + inputs.length);
        System.arraycopy(inputs, 0, row, sample.length, inputs.length);
        rows.add(row);
        droppedEarlier = screen.screen(rows);
        // Zeros count even while they are doubted.
        double[] readings = new double[sample.length];
        for (int a = 0; a < sample.length; a++) {
            readings[a] = sample[a] == 0 ? 0 : row[a];
        }
        repeats.add(end() - 1, readings);
        dropRepeats();
        rowRevisions += droppedEarlier ? 1 : 0;
        for (int a = 0; a < sample.length && blockLength > 0; a++) {
            if (!Double.isNaN(row[a])) {
                openBlock[0][a] += row[a];
                openBlock[1][a]++;
            }
        }
        if (blockLength > 0 && rows.end() % blockLength == 0) {
            blocks.add(IntStream.range(0, sample.length)
                    .mapToDouble(
                            a -> 2 * openBlock[1][a] > blockLength ? openBlock[0][a] / openBlock[1][a] : Double.NaN)
                    .toArray());
            Arrays.stream(openBlock).forEach(part -> Arrays.fill(part, 0));
        }
        return sample(end() - 1);
    }

    /** What a stuck sensor repeats is no reading, and would link it with any other that stuck at the time. */
    private void dropRepeats() {

        for (int a = 0; a < layout.size(); a++) {
            // Back to the first repeat, or to those that were dropped before.
            for (long step = end() - 1;
                    stuckFor(a) > 0 && step > Math.max(repeats.since(a), first()) && !Double.isNaN(rows.get(step)[a]);
                    step--) {
                rows.get(step)[a] = Double.NaN;
                droppedEarlier |= step < end() - 1;
            }
        }
    }

    /**
     * For how many steps a series has been stuck at its {@link #lastValue}, or 0. None is at 0, which so often is true.
     */
    public long stuckFor(int series) {
        return screens && repeats.isStuck(series) && lastValue(series) != 0 ? end() - repeats.since(series) : 0;
    }

    public double lastValue(int series) {
        return repeats.value(series);
    }

    /** Whether the last row showed some earlier readings to be bad. */
    public boolean droppedEarlier() {
        return droppedEarlier;
    }

    /** Looks for bad readings among the older rows, and says whether it found any. */
    public boolean review() {
        return screen.review(rows);
    }

    /**
     * Looks for jumps that began {@link #JUMP_ROWS} rows ago, and for the end of recent ones.
     *
     * @param surprising the series whose reading then was far from its forecast
     * @param period a whole period, or 0
     * @return how far each series' transformed level is now thought to have moved; null if none has
     */
    public double @Nullable [] followJumps(int[] surprising, int period, Transform transform) {
        // A run of zeros is doubted for too long to be seen as a jump when it starts.
        int[] closed = repeats.stuckSince(end() - Jumps.CONFIRMING_ROWS);
        if (surprising.length + closed.length == 0 && !jumps.areOnTrial(end())) {
            return null;
        }
        List<Jumps.Jump> before = List.copyOf(jumps.all);
        long from = Math.max(first(), end() - 8L * Math.max(period, 128));
        jumps.withdraw(rows, period, transform);
        List<Jumps.Jump> due = jumps.all.stream()
                .filter(jump -> end() - jump.step() == Jumps.CONFIRMING_ROWS)
                .toList();
        jumps.all.removeAll(due);
        (due.size() > 1
                        ? IntStream.range(0, layout.size())
                        : IntStream.concat(due.stream().mapToInt(Jumps.Jump::series), Arrays.stream(closed))
                                .distinct())
                .forEach(a -> jumps.confirm(a, end(), values(a, 1, from, end(), transform)[0], period, transform));
        Arrays.stream(surprising)
                .forEach(a -> jumps.test(
                        a,
                        end(),
                        count -> values(a, 1, Math.max(from, end() - count), end(), transform)[0],
                        period,
                        transform));
        if (jumps.all.equals(before)) {
            return null;
        }
        rowRevisions++;
        double[] moves = new double[layout.size()];
        long recent = end() - 2 * Jumps.ON_TRIAL;
        before.stream()
                .filter(jump -> jump.step() > recent)
                .forEach(jump -> moves[jump.series()] -= jump.size(transform));
        jumps.all.stream()
                .filter(jump -> jump.step() > recent)
                .forEach(jump -> moves[jump.series()] += jump.size(transform));
        return moves;
    }

    long jumpsSince(long step, int feature) {
        return jumps.all.stream()
                .filter(jump -> jump.step() > step && jump.series() / layout.nodeCount() == feature)
                .count();
    }

    /** Grows whenever what it says of past rows changes. */
    public long revisions() {
        return screen.revisions() + rowRevisions;
    }

    /** Grows whenever its {@link #findings} change. */
    public long verdicts() {
        return revisions() + screen.doubts();
    }

    /** A new array of some adjacent series over some steps, transformed, and with their jumps taken out. */
    public double[][] values(int firstSeries, int count, long from, long to, Transform transform) {
        return prepared(rows.columns(firstSeries, count, from, to), firstSeries, from, 1, transform);
    }

    private double[][] prepared(double[][] columns, int firstSeries, long from, int spacing, Transform transform) {
        SharedLoop.run(columns.length, transform.isLog(firstSeries) ? SharedLoop.ROW * columns[0].length : 0, c -> {
            int a = firstSeries + c;
            double[] column = columns[c];
            for (int t = 0; transform.isLog(a) && t < column.length; t++) {
                column[t] = transform.forward(a, column[t]);
            }
            jumps.takeOut(a, column, from, spacing, transform);
        });
        return columns;
    }

    /** A new array of a kept row's sample. */
    public double[] sample(long step) {
        return Arrays.copyOf(rows.get(step), layout.size());
    }

    /** A new array of a kept row's inputs. */
    public double[] inputs(long step) {
        return Arrays.copyOfRange(rows.get(step), layout.size(), layout.size() + layout.inputSize());
    }

    /** Some steps by the local clock. */
    public long[] localSteps(long from, long to) {
        return LongStream.range(from, to).map(cycles::localStep).toArray();
    }

    /** A feature's slow cycles, from the blocks that had ended by a step. */
    public Decomposition slowCycles(int feature, long by, Transform transform) {
        long to = blockLength == 0 ? 0 : by / blockLength;
        long from = Math.min(to, Math.max(blocks.first(), to - BLOCKS * 3 / 4));
        int start = layout.index(0, feature);
        long centre = from * blockLength + blockLength / 2;
        double[][] means =
                prepared(blocks.columns(start, layout.nodeCount(), from, to), start, centre, blockLength, transform);
        return Decomposition.of(
                means,
                LongStream.range(0, to - from)
                        .map(k -> centre + k * blockLength)
                        .toArray(),
                blockLength,
                cycles.periods().stream().filter(this::isSlow).toList());
    }

    public boolean isNeverNegative(int series) {
        return screen.isNeverNegative(series);
    }

    /** All that was found, given what others have. */
    public Findings findings(List<Double> seasons, List<Findings.Treatment> features, List<Long> breaks) {
        List<Findings.Reading> moves = jumps.all.stream()
                .skip(Math.max(jumps.all.size() - 100, 0))
                .map(jump -> new Findings.Reading(jump.step(), jump.series(), jump.to()))
                .toList();
        return new Findings(seasons, features, screen.outliers(), screen.outlierCount(), codes.all(), moves, breaks);
    }

    public void exchange(State state) throws IOException {
        rows.exchange(state.part("recent"));
        blocks.exchange(state.part("blocks"));
        state.array("open-block", openBlock);
        codes.exchange(state);
        screen.exchange(state.part("screen"));
        repeats.exchange(state.part("repeats"));
        jumps.exchange(state);
    }
}
