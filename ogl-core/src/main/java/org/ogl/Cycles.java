package org.ogl;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ogl.internal.Checks;

/**
 * The cycles of a series, by their periods in steps, and the clock that they follow. Either a user named them, or they
 * are what the dates suggest; {@code ks-auto} drops those of the second kind that the data does not show, and seeks
 * others. Immutable if its clock is.
 */
public final class Cycles {
    private static final int MOST = 8;
    private static final int LONGEST_WARM_UP = 24;

    private final List<Double> periods;
    private final boolean named;
    private final LongUnaryOperator clock;

    private Cycles(List<Double> periods, boolean named, LongUnaryOperator clock) {
        this.periods = periods;
        this.named = named;
        this.clock = clock;
    }

    /**
     * One whole period, with a mean for each phase. Period 0 is zero mean; period 1 a constant mean, and no cycle
     * known.
     */
    public static Cycles of(int period) {
        return Checks.period(period) == 1 ? suggested() : named(period);
    }

    /** Just these cycles, whole or not; a lone 0 or 1 means none, as in {@link #of}. */
    public static Cycles named(double... periods) {
        boolean none = periods.length == 1 && (periods[0] == 0 || periods[0] == 1);
        if (periods.length == 1 && periods[0] == (int) periods[0]) {
            Checks.period((int) periods[0]);
        }
        return new Cycles(none ? List.of(periods[0]) : checked(periods), true, step -> step);
    }

    /** The cycles that such a series may have, as the week and the year for daily data. */
    public static Cycles suggested(double... periods) {
        return new Cycles(checked(periods), false, step -> step);
    }

    /** The cycles that a user names in text such as {@code 24,168} or {@code 365.25}. */
    public static Cycles parse(String text) {
        String[] words = text.split(",", -1);
        if (!Arrays.stream(words).allMatch(word -> word.strip().matches("-?\\d{1,12}(\\.\\d+)?"))) {
            throw new OglException("period must be numbers of steps, such as 12, 365.25 or 24,168, not '" + text + "'");
        }
        return named(Arrays.stream(words).mapToDouble(Double::parseDouble).toArray());
    }

    private static List<Double> checked(double[] periods) {
        if (periods.length > MOST) {
            throw new OglException("there can be " + MOST + " periods at most, not " + periods.length);
        }
        for (double period : periods) {
            if (!(period >= 2 && period <= Integer.MAX_VALUE)) {
                throw new OglException("a cycle's period must be a number of steps from 2 to " + Integer.MAX_VALUE
                        + ", not " + period);
            }
        }
        return Arrays.stream(periods).sorted().distinct().boxed().toList();
    }

    /**
     * These cycles by a local clock.
     *
     * @param localStep gives each step's place by that clock: the step itself, plus those that summer time has skipped.
     *     Several threads may call it at once.
     */
    public Cycles withClock(LongUnaryOperator localStep) {
        return new Cycles(periods, named, localStep);
    }

    /** The periods, shortest first. */
    public List<Double> periods() {
        return periods;
    }

    /** Whether a user named them. */
    public boolean isNamed() {
        return named;
    }

    /** The shortest period, rounded; 1 if there is none. */
    public int period() {
        return periods.isEmpty() ? 1 : (int) Math.round(periods.get(0));
    }

    /**
     * How many samples only set the means: one {@link #period}, but no more than 24 where it is one of several that the
     * dates suggest. A few hours of readings by the minute need not wait for a day to pass.
     */
    public int warmUp() {
        return named || periods.size() < 2 ? period() : Math.min(period(), LONGEST_WARM_UP);
    }

    /** A step's place by the local clock. */
    public long localStep(long step) {
        return clock.applyAsLong(step);
    }

    /** The periods to two decimals, as {@link #parse} reads them; 1 if there is none. */
    public String toText() {
        return periods.isEmpty()
                ? "1"
                : periods.stream()
                        .map(period -> BigDecimal.valueOf(Math.round(100 * period), 2)
                                .stripTrailingZeros()
                                .toPlainString())
                        .collect(Collectors.joining(","));
    }

    /** Compares the periods, and whether they were named. Clocks are functions, and do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cycles that && periods.equals(that.periods) && named == that.named;
    }

    @Override
    public int hashCode() {
        return Objects.hash(periods, named);
    }

    @Override
    public String toString() {
        return (named ? "named " : "suggested ") + periods;
    }
}
