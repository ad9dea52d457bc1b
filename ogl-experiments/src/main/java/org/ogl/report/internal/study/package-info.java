/** Not part of the API: may change in any release. */
@NullMarked
package org.ogl.report.internal.study;

import org.jspecify.annotations.NullMarked;
