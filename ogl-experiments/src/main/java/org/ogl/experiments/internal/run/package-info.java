/** Not part of the API: may change in any release. */
@NullMarked
package org.ogl.experiments.internal.run;

import org.jspecify.annotations.NullMarked;
