/**
 * Seeded generators of matrix-valued time series whose truth is known. Start with {@link org.ogl.sim.Simulation}.
 */
@NullMarked
package org.ogl.sim;

import org.jspecify.annotations.NullMarked;
