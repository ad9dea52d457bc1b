/** Not part of the API: may change in any release. */
@NullMarked
package org.ogl.experiments.internal.results;

import org.jspecify.annotations.NullMarked;
