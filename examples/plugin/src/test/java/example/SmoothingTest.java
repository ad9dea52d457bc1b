package example;

import org.junit.jupiter.api.Test;
import org.ogl.experiments.EstimatorCheck;

class SmoothingTest {
    @Test
    void meetsTheContract() {
        EstimatorCheck.verify(new Smoothing());
    }
}
