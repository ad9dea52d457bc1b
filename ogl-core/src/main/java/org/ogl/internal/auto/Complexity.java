package org.ogl.internal.auto;

import java.io.IOException;
import org.ogl.internal.state.State;

/**
 * How much a model holds.
 *
 * @param commonDriver whether each series may follow the nodes' mean, which stands in for a driver that nobody measured
 */
record Complexity(int lags, boolean directed, boolean commonDriver) {
    /** Whether it holds something that another lacks. */
    boolean exceeds(Complexity other) {
        return lags > other.lags || (directed && !other.directed) || (commonDriver && !other.commonDriver);
    }

    Complexity exchange(State state) throws IOException {
        return new Complexity(
                (int) state.count("lags", lags),
                state.flag("directed", directed),
                state.flag("common-driver", commonDriver));
    }
}
