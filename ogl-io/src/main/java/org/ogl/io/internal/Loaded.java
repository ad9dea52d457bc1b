package org.ogl.io.internal;

import java.util.List;
import java.util.Map;
import org.ogl.Layout;
import org.ogl.io.internal.time.Grid;

/**
 * What a reader found.
 *
 * @param form the file's form in words, such as "long CSV; time 'date', node 'site'"
 * @param positions each node's latitude and longitude, where the file has them
 */
public record Loaded(
        Layout layout,
        Grid calendar,
        Samples samples,
        String form,
        List<String> warnings,
        Map<String, double[]> positions) {}
