/** Not part of the API: may change in any release. */
@NullMarked
package org.ogl.spark.internal;

import org.jspecify.annotations.NullMarked;
