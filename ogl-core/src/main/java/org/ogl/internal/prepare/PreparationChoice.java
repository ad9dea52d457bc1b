package org.ogl.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ogl.internal.calendar.Cycle;
import org.ogl.internal.calendar.CycleSearch;
import org.ogl.internal.calendar.Decomposition;

/**
 * Studies the kept rows, and chooses their {@link Preparation}: logarithms, then cycles, then levels. Each choice stays
 * as it was unless the rows clearly speak against it, since a change means learning anew.
 */
public final class PreparationChoice {
    /** The {@link Transform#evidence} from which logarithms are taken, and under which they are given up. */
    private static final double TAKE_LOGS = 0.012;

    private static final double DROP_LOGS = 0.004;
    /** On so many rows, a faint cycle of the calendar costs next to nothing to keep, and much to give up. */
    private static final int LONG = 4096;

    private static final int MOST_FOUND = 3;
    /** A found period is renewed once it has slipped by this share of a turn. */
    private static final double SLIP = 0.03;

    private final SeriesMemory memory;
    private final Preparation present;
    private final int nodes;
    private final long from;
    private final long[] steps;

    public PreparationChoice(SeriesMemory memory, Preparation present) {
        this.memory = memory;
        this.present = present;
        nodes = memory.layout.nodeCount();
        from = Math.max(memory.first(), memory.end() - memory.span());
        steps = memory.localSteps(from, memory.end());
    }

    /**
     * Chooses.
     *
     * @param logs whether a feature that has never been negative is taken in logarithms; empty to let the data say
     * @param levels whether a level may move
     */
    public Preparation choose(Optional<Boolean> logs, boolean levels) {
        Transform transform = transform(logs);
        List<Double> periods = new ArrayList<>(memory.cycles.periods().stream()
                .filter(period -> period >= 2 && !memory.isSlow(period))
                .toList());
        Map<Double, Integer> shown = new TreeMap<>();
        Set<Double> slow = new TreeSet<>();
        double[] gains = new double[memory.layout.size()];
        double[] persistence = new double[memory.layout.featureCount()];
        int mostPeriods = periods.size() + (memory.cycles.isNamed() ? 0 : MOST_FOUND);
        for (int f = 0; f < persistence.length; f++) {
            double[][] values = memory.values(f * nodes, nodes, from, memory.end(), transform);
            Decomposition cycles = decompose(values, periods, mostPeriods);
            cycles.shown().forEach(cycle -> shown.merge(cycle.period(), cycle.harmonics(), Math::max));
            memory.slowCycles(f, memory.end(), transform).shown().forEach(cycle -> slow.add(cycle.period()));
            LevelGain level = new LevelGain(cycles.adjusted(values, steps));
            persistence[f] = level.persistence() > 0 ? Math.min(level.persistence(), 1) : 0;
            double gain = level.gain(
                    Arrays.stream(present.gains(), f * nodes, (f + 1) * nodes)
                            .min()
                            .orElseThrow(),
                    memory.jumpsSince(from, f) > 1);
            for (int a = f * nodes; a < (f + 1) * nodes && levels; a++) {
                gains[a] = gain == 0 && level.wanders(a % nodes, present.gains()[a] > 0) ? 1 : gain;
            }
        }
        List<Cycle> cycles = Preparation.isFixed(memory.cycles) ? present.cycles() : settle(shown);
        return new Preparation(transform, gains, cycles, table(cycles), List.copyOf(slow), persistence);
    }

    private Transform transform(Optional<Boolean> logs) {
        Transform old = present.transform();
        Transform chosen = Transform.none(old.offsets.length);
        for (int start = 0; start < old.offsets.length; start += nodes) {
            int first = start;
            double[][] columns = memory.rows.columns(start, nodes, from, memory.end());
            if (logs.orElse(true)
                    && Arrays.stream(columns).allMatch(column -> Extremes.least(column, 1) >= 0)
                    && logs.orElseGet(() -> Transform.evidence(columns)
                            > (old.isLog(first) ? DROP_LOGS : TAKE_LOGS + 0.5 / steps.length))) {
                double[] offsets = Transform.offsets(columns);
                boolean keep = old.isLog(start) && (old.offsets[start] > 0 || offsets[0] == 0);
                System.arraycopy(keep ? old.offsets : offsets, keep ? start : 0, chosen.offsets, start, nodes);
            }
        }
        return chosen;
    }

    /** Fits the periods, and adds to them those that it finds. */
    private Decomposition decompose(double[][] values, List<Double> periods, int mostPeriods) {
        Decomposition cycles = Decomposition.of(values, steps, 1, periods);
        while (periods.size() < mostPeriods) {
            double found = CycleSearch.find(cycles).orElse(Double.NaN);
            // A cycle whose shape drifts has lines beside its own, which are no new cycle.
            if (Double.isNaN(found)
                    || periods.stream()
                            .anyMatch(period -> steps.length >= 2 * period
                                    && new Cycle(period, Integer.MAX_VALUE)
                                            .has(1 / found, Math.min(4.0 / steps.length, 0.1 / period)))) {
                break;
            }
            periods.add(present.cycles().stream()
                    .map(Cycle::period)
                    .filter(old -> Math.abs(1 / old - 1 / found) * steps.length < SLIP
                            && (found != Math.rint(found) || old == found))
                    .findFirst()
                    .orElse(found));
            cycles = Decomposition.of(values, steps, 1, periods);
        }
        return cycles;
    }

    /**
     * A cycle's harmonics only grow, and by doubling; the first one is kept until it has had four turns to show itself.
     */
    private List<Cycle> settle(Map<Double, Integer> shown) {
        for (Cycle old : present.cycles()) {
            if (shown.containsKey(old.period())
                    || (old.period() == present.table() && steps.length < 4 * old.period())
                    || (steps.length > LONG && memory.cycles.periods().contains(old.period()))) {
                shown.merge(old.period(), old.harmonics(), Math::max);
            }
        }
        return shown.entrySet().stream()
                .map(cycle -> new Cycle(
                        cycle.getKey(),
                        Math.min(
                                Math.min(Integer.highestOneBit(2 * cycle.getValue() - 1), Decomposition.MOST_SHARP),
                                (int) (cycle.getKey() / 2))))
                .toList();
    }

    /**
     * A mean for each phase serves where one whole period holds all the cycles, and they need many of its harmonics.
     */
    private int table(List<Cycle> cycles) {
        if (Preparation.isFixed(memory.cycles)) {
            return present.table();
        }
        double longest = cycles.isEmpty() ? 1 : cycles.get(cycles.size() - 1).period();
        boolean holds = Cycle.isSharp(longest) && cycles.stream().allMatch(cycle -> longest % cycle.period() == 0);
        boolean needed = cycles.isEmpty()
                || longest == present.table()
                || (steps.length >= 8 * longest
                        && 4 * cycles.stream().mapToInt(Cycle::harmonics).sum() >= longest);
        return holds && needed ? (int) longest : -1;
    }
}
