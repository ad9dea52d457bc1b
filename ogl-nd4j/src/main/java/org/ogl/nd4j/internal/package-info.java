/** Not part of the API: may change in any release. */
@NullMarked
package org.ogl.nd4j.internal;

import org.jspecify.annotations.NullMarked;
