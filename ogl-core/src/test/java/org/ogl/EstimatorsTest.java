package org.ogl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ogl.Refusals.assertRefused;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.ogl.internal.Version;

/** Specs, set-ups and the registry. */
class EstimatorsTest {
    /** The least that a plug-in can be. */
    private static final class Least implements EstimatorProvider, Estimator {
        @Override
        public String name() {
            return "least";
        }

        @Override
        public Estimator create(Setup setup) {
            return this;
        }

        @Override
        public void update(double[] sample) {}

        @Override
        public Optional<double[]> forecast() {
            return Optional.of(new double[] {4});
        }
    }

    private static Setup setup(String options) {
        return Setup.of(EstimatorSpec.parse("e:" + options), Layout.of(1, 1), 3);
    }

    @Test
    void readsASpec() {
        EstimatorSpec spec = EstimatorSpec.parse(" e : b = 1 , a=x=y");
        assertEquals("e", spec.name());
        assertEquals(Map.of("b", "1", "a", "x=y"), spec.options());
        assertEquals("e:b=1,a=x=y", spec.toString());
        assertEquals("e", EstimatorSpec.parse("e").toString());
        assertEquals(EstimatorSpec.parse("e:a=x=y,b=1"), spec);
        assertEquals(EstimatorSpec.parse("e:a=x=y,b=1").hashCode(), spec.hashCode());
        assertNotEquals(EstimatorSpec.parse("e").hashCode(), spec.hashCode());
        assertNotEquals(EstimatorSpec.parse("e"), spec);
        assertNotEquals(EstimatorSpec.parse("e"), EstimatorSpec.parse("f"));
    }

    @Test
    void refusesAMalformedSpec() {
        for (String text : List.of("", ":a=1", "a=1", "e,f")) {
            assertRefused("must start with a name", () -> EstimatorSpec.parse(text));
        }
        for (String text : List.of("e:", "e:a", "e:a=", "e:=1", "e:a=1,")) {
            assertRefused("is not key=value", () -> EstimatorSpec.parse(text));
        }
        assertRefused("'a' is given twice", () -> EstimatorSpec.parse("e:a=1,a=2"));
    }

    @Test
    void readsOptionsByKind() {
        Setup setup = setup("n=-.5e1,f=TRUE,g=false,c=active-set").withSeed(9);
        assertEquals(OptionalDouble.of(-5), setup.number("n"));
        assertEquals(OptionalInt.of(-5), setup.integer("n"));
        assertEquals(OptionalInt.empty(), setup.integer("absent"));
        assertEquals(
                List.of(true, false),
                List.of(setup.flag("f").orElseThrow(), setup.flag("g").orElseThrow()));
        assertEquals(Optional.of(KsLasso.Solver.ACTIVE_SET), setup.choice("c", KsLasso.Solver.class));
        assertEquals(List.of(3, 9L), List.of(setup.period(), setup.seed()));
        for (String value : List.of("NaN", "1e999", "1d", "0x1p3")) {
            assertRefused(
                    "n must be a finite number, not '" + value,
                    () -> setup("n=" + value).number("n"));
        }
        assertRefused("must be a whole number", () -> setup("n=1.5").integer("n"));
        assertRefused("must be a whole number", () -> setup("n=3e9").integer("n"));
        assertRefused("did you mean 'true'", () -> setup("f=ture").flag("f"));
        assertRefused("period must be", () -> Setup.of(setup.spec(), setup.layout(), -1));
        assertRefused("period must be", () -> Setup.of(setup.spec(), setup.layout(), 1_000_001));
        assertEquals(
                1_000_000, Setup.of(setup.spec(), setup.layout(), 1_000_000).period());
    }

    @Test
    void namesTheNearestMatch() {
        Estimators known = Estimators.load();
        Layout layout = Layout.of(2, 2);
        assertEquals(
                List.of("ks-auto", "ks-lasso", "ks-wald"),
                known.providers().stream().map(EstimatorProvider::name).toList());
        assertRefused("'KS-WAL'; did you mean 'ks-wald'", () -> known.create("KS-WAL", layout, 1));
        assertRefused("did you mean 'ks-lasso'", () -> known.create("lasso", layout, 1));
        assertRefused("did you mean 'lambda'", () -> known.create("ks-lasso:lamda=1", layout, 1));
        assertRefused("did you mean 'half-life'", () -> known.create("ks-lasso:halflife=1", layout, 1));
        assertRefused("did you mean 'eta'", () -> known.create("ks-lasso:beta=1", layout, 1));
    }

    @Test
    void aPlugInNeedsOnlyItsEssentialMethods() {
        Least least = new Least();
        Estimators known = Estimators.of(List.of(least));
        Estimator estimator = known.create("least", Layout.of(1, 1), 0);
        assertEquals(1, estimator.forecasts(3).size());
        assertArrayEquals(new double[] {4}, estimator.forecasts(3).get(0));
        assertTrue(estimator.model().isEmpty() && estimator.warnings().isEmpty());
        assertEquals("", least.description());
        assertEquals(1, least.samplesNeeded(setup("a=1")));
        assertEquals(0, least.operationsPerUpdate(setup("a=1")));
        assertRefused("option of least: 'a'; there are none", () -> known.create("least:a=1", Layout.of(1, 1), 0));
        assertRefused("two estimators are named 'least'", () -> Estimators.of(List.of(least, least)));
    }

    @Test
    void knowsItsVersion() {
        assertTrue(Version.current().matches("\\d+\\.\\d+\\.\\d+.*"), Version.current());
    }
}
