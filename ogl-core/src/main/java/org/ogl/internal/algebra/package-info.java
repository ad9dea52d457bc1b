/** Not part of the API: may change in any release. */
@NullMarked
package org.ogl.internal.algebra;

import org.jspecify.annotations.NullMarked;
