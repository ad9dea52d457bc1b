/** Not part of the API: may change in any release. */
@NullMarked
package org.ogl.internal.season;

import org.jspecify.annotations.NullMarked;
