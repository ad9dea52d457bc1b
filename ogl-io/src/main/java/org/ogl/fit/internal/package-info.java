/** Not part of the API: may change in any release. */
@NullMarked
package org.ogl.fit.internal;

import org.jspecify.annotations.NullMarked;
