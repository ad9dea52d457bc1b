/** Not part of the API: may change in any release. */
@NullMarked
package org.ogl.io.internal.ushcn;

import org.jspecify.annotations.NullMarked;
