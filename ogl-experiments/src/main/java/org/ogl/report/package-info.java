/** Reports that people can read. */
@NullMarked
package org.ogl.report;

import org.jspecify.annotations.NullMarked;
