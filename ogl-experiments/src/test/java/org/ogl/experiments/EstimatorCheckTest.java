package org.ogl.experiments;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ogl.Estimator;
import org.ogl.EstimatorProvider;
import org.ogl.Estimators;
import org.ogl.Resumable;
import org.ogl.Setup;

class EstimatorCheckTest {
    static List<EstimatorProvider> ours() {
        return Estimators.load().providers();
    }

    @ParameterizedTest
    @MethodSource("ours")
    void oursMeetTheContract(EstimatorProvider provider) {
        assertDoesNotThrow(() -> EstimatorCheck.verify(provider));
    }

    @Test
    void soundOnePasses() {
        assertDoesNotThrow(() -> EstimatorCheck.verify(new Flawed("none")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            silent  | FAIL  finite forecasts of the right shape, input unchanged: it did not forecast
            null    | FAIL  finite forecasts of the right shape, input unchanged: it returned null from forecast
            mutates | FAIL  finite forecasts of the right shape, input unchanged: it changed its input (row 0)
            shape   | FAIL  other shapes and periods: it gave a forecast of the wrong shape
            gaps    | FAIL  gaps: it forecast NaN for
            random  | FAIL  the same result from the same seed: it gave another forecast
            asked   | FAIL  the same result however often it is asked
            shares  | FAIL  no array shared with the caller
            forgets | FAIL  save and resume: it gave another forecast
            """)
    void eachFlawFailsItsOwnCheckAlone(String flaw, String expected) {
        AssertionError error = assertThrows(AssertionError.class, () -> EstimatorCheck.verify(new Flawed(flaw)));
        List<String> failed = error.getMessage()
                .lines()
                .filter(line -> line.startsWith("FAIL"))
                .toList();
        assertEquals(1, failed.size(), error.getMessage());
        assertTrue(failed.get(0).startsWith(expected), error.getMessage());
    }

    private record Flawed(String flaw, AtomicInteger made) implements EstimatorProvider {
        Flawed(String flaw) {
            this(flaw, new AtomicInteger());
        }

        @Override
        public String name() {
            return "flawed";
        }

        @Override
        public Estimator create(Setup setup) {
            double[] sums =
                    new double[flaw.equals("shape") ? 12 : setup.layout().size()];
            sums[0] = flaw.equals("random") ? made.incrementAndGet() : 0;
            return new Sums(flaw, sums);
        }
    }

    private record Sums(String flaw, double[] sums) implements Estimator, Resumable {
        @Override
        public void update(double[] sample) {
            for (int i = 0; i < Math.min(sums.length, sample.length); i++) {
                sums[i] += Double.isNaN(sample[i]) && !flaw.equals("gaps") ? 0 : sample[i];
            }
            sample[0] += flaw.equals("mutates") ? 1 : 0;
        }

        @Override
        public Optional<double[]> forecast() {
            sums[0] += flaw.equals("asked") ? 1 : 0;
            return switch (flaw) {
                case "silent" -> Optional.empty();
                case "null" -> null;
                case "shares" -> Optional.of(sums);
                default -> Optional.of(sums.clone());
            };
        }

        @Override
        public void save(DataOutput out) throws IOException {
            for (double sum : sums) {
                out.writeDouble(flaw.equals("forgets") ? (float) sum : sum);
            }
        }

        @Override
        public void restore(DataInput in, int version) throws IOException {
            for (int i = 0; i < sums.length; i++) {
                sums[i] = in.readDouble();
            }
        }
    }
}
