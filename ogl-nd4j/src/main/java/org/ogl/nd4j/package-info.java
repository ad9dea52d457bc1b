/**
 * ND4J arrays in and out of OGL's estimators. A sample has shape [N, F] and a series [T, N, F], with NaN for a missing
 * value.
 *
 * <p>With this module on the class path, large dense problems run on the OpenBLAS that ND4J ships. It is loaded when the
 * first one arises, and then set to one thread for the whole process, so that results do not depend on the number of
 * cores. The system property {@code ogl.native} can be {@code on} (at every size) or {@code off}.
 */
@NullMarked
package org.ogl.nd4j;

import org.jspecify.annotations.NullMarked;
