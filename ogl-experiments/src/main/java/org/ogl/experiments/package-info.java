/** Runs studies that score estimators against each other, and checks an estimator against the common contract. */
@NullMarked
package org.ogl.experiments;

import org.jspecify.annotations.NullMarked;
