/** Not part of the API: may change in any release. */
@NullMarked
package org.ogl.paper.internal;

import org.jspecify.annotations.NullMarked;
