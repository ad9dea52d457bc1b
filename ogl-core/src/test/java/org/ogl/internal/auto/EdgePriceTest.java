package org.ogl.internal.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgePriceTest {
    private static EdgePrice with(EdgePrice prices, int count, double variance) {
        NormalDistribution normal = new NormalDistribution(0, Math.sqrt(variance));
        for (int k = 0; k < count; k++) {
            prices.add(Math.pow(normal.inverseCumulativeProbability((k + 0.5) / count), 2));
        }
        return prices;
    }

    @ParameterizedTest
    @CsvSource({"100,50,1", "1000,10,1", "300,200,1", "100,50,2.5"})
    void atThePriceTheTrueMixturesOddsAreEven(int present, double variance, double inflation) {
        EdgePrice prices = with(with(new EdgePrice(0), 5000, inflation), present, variance * inflation);
        double z = Math.sqrt(prices.price(inflation) / inflation);
        double odds = present
                * new NormalDistribution(0, Math.sqrt(variance)).density(z)
                / (5000 * new NormalDistribution().density(z));
        assertEquals(1, odds, 0.03);
    }

    @Test
    void withoutEdgesThePriceRisesWithTheData() {
        double early = with(new EdgePrice(100), 190, 1).price(1);
        double late = with(new EdgePrice(40_000), 190, 1).price(1);
        assertTrue(early > 2 * Math.log(190), "early " + early);
        // Under one edge among 200, and a signal of 0.05² · 40,000.
        assertEquals(1.01 * (2 * Math.log(200 / 0.65) + Math.log(101)), late, 0.3);
        assertTrue(late > early + 2);
    }

    @Test
    void aLonePairAndAFullGraphStillPay() {
        assertTrue(with(new EdgePrice(0), 1, 1).price(1) > 8);
        assertEquals(4, with(new EdgePrice(0), 500, 400).price(1));
    }

    @Test
    void inflationIsReadFromTheMedianOfManyOnly() {
        assertEquals(3, with(new EdgePrice(0), 2000, 3).inflation(), 0.02);
        assertEquals(3, with(new EdgePrice(0), 200, 3).inflation(), 0.1);
        assertEquals(1, with(new EdgePrice(0), 199, 3).inflation());
        assertEquals(1, with(new EdgePrice(0), 2000, 0.5).inflation());
    }
}
