/** Not part of the API: may change in any release. */
@NullMarked
package org.ogl.baselines.internal.plain;

import org.jspecify.annotations.NullMarked;
