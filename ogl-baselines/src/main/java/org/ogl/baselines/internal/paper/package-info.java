/** Not part of the API: may change in any release. */
@NullMarked
package org.ogl.baselines.internal.paper;

import org.jspecify.annotations.NullMarked;
