package org.ogl.internal.gls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ogl.internal.algebra.JavaAlgebra;
import org.ogl.internal.algebra.Rows;
import org.ogl.internal.algebra.SharedLoop;
import org.ogl.internal.structure.CellMatrix;
import org.ogl.internal.structure.CoefficientRows;
import org.ogl.internal.structure.Coefficients;
import org.ogl.internal.structure.Design;
import org.ogl.internal.structure.Pattern;
import org.ogl.internal.structure.Term;

/**
 * The equations under a dense weighting, solved exactly. Two cells (a, b) and (c, d) of B meet in the Gram matrix as
 * Ω[a,c] · Szz[b,d]. The local weights are eliminated once, and each shared weight's reduced row is kept, so that
 * trying more edges costs only a small factorisation, and fewer cost none.
 *
 * <p>The weighting has absorbed part of what the last solution left. So the loss counts
 * {@link NoisePrecision#dofCorrection} times, and a solution is one step on it from the last, with Ω's own curvature.
 * As that factor is at most 2, the step goes downhill.
 */
final class JointEquations implements Equations {

    private final Design design;
    private final int locals;
    private final double[][] products;
    private final double[][] cross;
    /** Svz, and so much of what the last solution left as stretches the step; also by source. */
    private final double[][] stretched;

    private final double[][] stretchedBySource;
    private final double[][] omega;
    private final double dofCorrection;
    /** The columns of Ω and of Szz at each local weight's cell. */
    private final double[][] localOmega;

    private final double[][] localProducts;
    /** U, where UᵀU is the local weights' block with their prior. */
    private final double[][] localFactor;
    /** U⁻ᵀ times the local weights' right-hand side. */
    private final double[] localRight;

    private final Map<Integer, Shared> known = new HashMap<>();
    private final List<Shared> inOrder = new ArrayList<>();
    /** The known parameters' couplings, at [local weight][index]. */
    private final double[][] couplings;

    /** The last system that was factorised, and the parameters that are still in it, by their places there. */
    private PrunedSystem system = new PrunedSystem(new double[0][], new double[0]);

    private final Map<Integer, Member> members = new HashMap<>();

    private record Member(int place, double penalty) {}

    /** Overwrites the unexplained sums, Svz − B Szz at the last solution. */
    JointEquations(
            Design design,
            double[][] products,
            double[][] cross,
            double[][] unexplained,
            NoisePrecision precision,
            Priors priors) {
        this.design = design;
        this.products = products;
        this.cross = cross;
        omega = precision.matrix();
        dofCorrection = precision.dofCorrection();
        stretched = unexplained;
        for (int a = 0; a < cross.length; a++) {
            Rows.scale(stretched[a], dofCorrection - 1, 0, products.length);
            Rows.add(stretched[a], 1, cross[a], 0, products.length);
        }
        stretchedBySource = Rows.transposed(stretched);
        locals = design.firstFree();
        couplings = new double[locals][design.freeCount() + 16];
        int[] targets = new int[locals];
        int[] sources = new int[locals];
        double[] coefficients = new double[locals];
        for (int k = 0; k < locals; k++) {
            targets[k] = design.pattern(k).target(0);
            sources[k] = design.pattern(k).source(0);
            coefficients[k] = design.pattern(k).coefficient(0);
        }
        localOmega = columns(omega, targets, coefficients);
        Arrays.fill(coefficients, 1);
        localProducts = columns(products, sources, coefficients);
        localFactor = new double[locals][];
        localRight = new double[locals];
        for (int k = 0; k < locals; k++) {
            localFactor[k] = withLocals(design.pattern(k));
            localFactor[k][k] += priors.penalty(k);
            localRight[k] = right(design.pattern(k));
        }
        new JavaAlgebra().cholesky(localFactor, locals);
        Rows.forward(localFactor, locals, localRight);
    }

    /** Some columns, each times a factor; the matrix itself where that changes nothing. */
    private static double[][] columns(double[][] matrix, int[] indices, double[] factors) {
        if (indices.length == matrix.length
                && IntStream.range(0, indices.length).allMatch(k -> indices[k] == k && factors[k] == 1)) {
            return matrix;
        }
        double[][] picked = new double[matrix.length][indices.length];
        for (int a = 0; a < matrix.length; a++) {
            double[] row = matrix[a];
            double[] columns = picked[a];
            for (int k = 0; k < indices.length; k++) {
                columns[k] = factors[k] * row[indices[k]];
            }
        }
        return picked;
    }

    /** A pattern's Gram entries with the local weights. */
    private double[] withLocals(Pattern pattern) {
        double[] entries = new double[locals];
        for (int c = 0; c < pattern.cells(); c++) {
            Rows.addProducts(
                    entries, pattern.coefficient(c), localOmega[pattern.target(c)], localProducts[pattern.source(c)]);
        }
        return entries;
    }

    private double right(Pattern pattern) {
        return score(pattern, stretchedBySource);
    }

    /** ⟨P, Ω M⟩, from Mᵀ. */
    private double score(Pattern pattern, double[][] bySource) {
        double sum = 0;
        for (int c = 0; c < pattern.cells(); c++) {
            sum += pattern.coefficient(c) * Rows.dot(omega[pattern.target(c)], bySource[pattern.source(c)]);
        }
        return sum;
    }

    @Override
    public Solution solve(int[] edges, double[] penalties) {
        int[] parameters = Solution.shared(design, edges);
        Shared[] chosen = reduced(parameters);
        boolean within = true;
        for (int k = 0; k < chosen.length; k++) {
            Member member = members.get(parameters[k]);
            within &= member != null && member.penalty == penalties[k];
        }
        if (!within) {
            factorise(parameters, chosen, penalties);
        }
        Map<Integer, Member> leaving = new HashMap<>(members);
        int[] places = new int[chosen.length];
        for (int k = 0; k < chosen.length; k++) {
            places[k] = Objects.requireNonNull(leaving.remove(parameters[k])).place;
        }
        leaving.values().forEach(member -> system.drop(member.place));
        members.keySet().removeAll(leaving.keySet());

        double[] shared = new double[chosen.length];
        double[] variances = new double[chosen.length];
        double[] own = localRight.clone();
        for (int k = 0; k < chosen.length; k++) {
            shared[k] = system.weights[places[k]];
            variances[k] = Math.max(system.variances[places[k]], 0);
            Rows.add(own, -shared[k], chosen[k].coupling, 0, locals);
        }
        Rows.backward(localFactor, locals, own);
        Solution solution = Solution.of(design, edges, shared, variances);
        System.arraycopy(own, 0, solution.weights().dense, 0, locals);
        return solution;
    }

    /** Eliminates the local weights from those of some parameters that are new. */
    private Shared[] reduced(int[] parameters) {
        int first = inOrder.size();
        Shared[] chosen = new Shared[parameters.length];
        for (int k = 0; k < chosen.length; k++) {
            chosen[k] = known.computeIfAbsent(parameters[k], Shared::new);
            if (chosen[k].index == inOrder.size()) {
                inOrder.add(chosen[k]);
            }
        }
        Shared[] added = inOrder.subList(first, inOrder.size()).toArray(Shared[]::new);
        SharedLoop.run(added.length, locals / 2.0 * locals, k -> added[k].couple());
        for (int l = 0; l < locals && added.length > 0; l++) {
            double[] row = inOrder.size() > couplings[l].length
                    ? Arrays.copyOf(couplings[l], 2 * inOrder.size())
                    : couplings[l];
            for (int k = 0; k < added.length; k++) {
                row[first + k] = added[k].coupling[l];
            }
            couplings[l] = row;
        }
        SharedLoop.run(added.length, (double) locals * inOrder.size(), k -> added[k].reduce());
        return chosen;
    }

    private void factorise(int[] parameters, Shared[] chosen, double[] penalties) {
        double[][] gram = new double[chosen.length][chosen.length];
        double[] right = new double[chosen.length];
        members.clear();
        for (int l = 0; l < chosen.length; l++) {
            members.put(parameters[l], new Member(l, penalties[l]));
            right[l] = chosen[l].right;
            for (int k = 0; k <= l && Double.isFinite(penalties[l]); k++) {
                gram[k][l] =
                        Double.isFinite(penalties[k]) ? chosen[l].meet(chosen[k]) + (k == l ? penalties[k] : 0) : 0;
            }
        }
        system = new PrunedSystem(gram, right);
    }

    /** One feature's series with one feature's regressors make a tile, which is one matrix product. */
    @Override
    public CellMatrix scores(Coefficients weights) {
        CoefficientRows model = new CoefficientRows(weights);
        int nodes = design.layout().nodeCount();
        int across = products.length / nodes;
        double[][][] tiles = new double[omega.length / nodes * across][0][];
        double[][] unexplained = model.subtractedFrom(stretched, products);
        double[] row = new double[products.length];
        return (target, from, to) -> {
            if (to - from == nodes && from % nodes == 0) {
                int top = target - target % nodes;
                int tile = top / nodes * across + from / nodes;
                if (tiles[tile].length == 0) {
                    tiles[tile] = new double[nodes][nodes];
                    double[][] columns = new double[unexplained.length][];
                    Arrays.setAll(columns, a -> Arrays.copyOfRange(unexplained[a], from, to));
                    new JavaAlgebra().multiply(Arrays.copyOfRange(omega, top, top + nodes), columns, tiles[tile]);
                }
                System.arraycopy(tiles[tile][target - top], 0, row, from, nodes);
            } else {
                Arrays.fill(row, from, to, 0);
                Rows.addAll(row, omega[target], unexplained, 0, omega.length, from, to);
            }
            return row;
        };
    }

    /** −½ ⟨B₁ − B₀, Ω (2 Svz − (B₁ + B₀) Szz)⟩. */
    @Override
    public double rise(Coefficients from, Coefficients to) {
        double[][] both = new CoefficientRows(to.plus(1, from)).subtractedFrom(cross, products);
        for (int a = 0; a < both.length; a++) {
            Rows.add(both[a], 1, cross[a], 0, products.length);
        }
        double[][] bySource = Rows.transposed(both);
        return -dofCorrection
                / 2
                * to.plus(-1, from).sum((parameter, weight) -> weight * score(design.pattern(parameter), bySource));
    }

    @Override
    public double[] curvatures(Term term) {
        return term.curvatures(omega, products);
    }

    @Override
    public double[][] weighted(double[][] errors) {
        double[][] result = new double[errors.length][omega.length];
        new JavaAlgebra().multiply(errors, omega, result);
        Arrays.stream(result).forEach(row -> Rows.scale(row, dofCorrection, 0, row.length));
        return result;
    }

    @Override
    public boolean decorrelates() {
        return true;
    }

    /** A free or sparse parameter, with the local weights eliminated. */
    private final class Shared {
        private final int index = inOrder.size();
        private final Pattern pattern;
        /** U⁻ᵀ times its Gram entries with the local weights. */
        private double[] coupling = {};
        /** Its reduced Gram entries with the parameters before it, and with itself. */
        private final double[] row = new double[index + 1];

        private double right;

        Shared(int parameter) {
            pattern = design.pattern(parameter);
        }

        void couple() {
            coupling = withLocals(pattern);
            Rows.forward(localFactor, locals, coupling);
            right = right(pattern) - Rows.dot(coupling, localRight);
        }

        /** Needs the couplings of the parameters up to it. */
        void reduce() {
            Rows.combine(row, coupling, couplings);
            for (int other = 0; other <= index; other++) {
                row[other] = pattern.gram(inOrder.get(other).pattern, omega, products) - row[other];
            }
        }

        double meet(Shared other) {
            return other.index <= index ? row[other.index] : other.row[index];
        }
    }

    @Override
    public double dofCorrection() {
        return dofCorrection;
    }
}
