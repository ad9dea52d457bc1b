package org.ogl.internal.auto;

import org.ogl.internal.gls.SampleMoments;

/**
 * When a model is solved anew: once the waiting pairs are a share of all, or of a feature's sum of squares, or fill the
 * batch. It depends on the pairs alone.
 */
final class SolutionSchedule {
    static final int LARGEST_BATCH = 256;

    private static final int SMALLEST_BATCH = 32;
    /** Only a narrow series keeps rows enough to fill this. */
    private static final int REPLAY_BATCH = 1024;

    private static final int SHORTEST_WAIT = 2;
    private static final int SHORTEST_REPLAY_WAIT = 24;
    /** While edges are still being found, each pair counts for more. */
    private static final int YOUNG = 100;

    private static final int YOUNG_PARTS = 12;
    /**
     * A large model's first solutions are dear and tell little, so it waits (series − FEW_SERIES) / SERIES_PER_PAIR
     * pairs.
     */
    private static final double SERIES_PER_PAIR = 9;

    private static final int FEW_SERIES = 80;

    enum Pace {
        USUAL(9, 0.25),
        /** The model is only a second opinion. */
        RETIRED(4, 0.25),
        /** Old rows are learnt again, and nobody waits for a forecast. */
        REPLAYING(2, 0.6),
        /** The last of the old rows, from whose forecasts the corrections are learnt. */
        CATCHING_UP(4, 0.4);

        /** The pairs wait until they are one of so many parts of all. */
        private final int parts;
        /** Or this share of a feature's sum of squares: a few stormy pairs can tell more than many calm ones. */
        private final double surge;

        Pace(int parts, double surge) {
            this.parts = parts;
            this.surge = surge;
        }
    }

    private final int series;
    private final SampleMoments sample;

    SolutionSchedule(int series, SampleMoments sample) {
        this.series = series;
        this.sample = sample;
    }

    boolean isStale(int waiting, Pace pace) {
        double pairs = sample.degrees();
        double early = Math.min(pairs / 5 + Math.min(pairs / 4, 6), (series - FEW_SERIES) / SERIES_PER_PAIR);
        double wait = pace == Pace.USUAL
                ? Math.max(pairs / (pairs < YOUNG ? YOUNG_PARTS : pace.parts), early)
                : pairs / pace.parts;
        if (pace == Pace.REPLAYING && waiting < SHORTEST_REPLAY_WAIT) {
            return false;
        }
        return wait <= SHORTEST_WAIT ? waiting >= SHORTEST_WAIT : waiting >= wait || sample.grewBy(pace.surge);
    }

    /** A solution costs more the more series there are, so a batch holds two pairs for each. */
    boolean isFull(int waiting, Pace pace) {
        return waiting
                >= switch (pace) {
                    case USUAL, CATCHING_UP -> Math.max(SMALLEST_BATCH, Math.min(2 * series, LARGEST_BATCH));
                    case RETIRED -> LARGEST_BATCH;
                    case REPLAYING -> REPLAY_BATCH;
                };
    }
}
