/**
 * Online graph learning from matrix-valued time series.
 *
 * <p>A sample is N nodes × F features, held in a {@code double[]} at index f·N + n, with NaN for a missing cell. An
 * {@link org.ogl.Estimator} takes samples one at a time and gives forecasts and {@link org.ogl.Model}s. Start with
 * {@link org.ogl.KsAuto}, or make any estimator from its name through {@link org.ogl.Estimators}.
 */
@NullMarked
package org.ogl;

import org.jspecify.annotations.NullMarked;
