/**
 * Series in: {@link org.ogl.io.SeriesFiles} reads a file as it was saved, {@link org.ogl.io.SeriesTables} a Tablesaw
 * table, and {@link org.ogl.io.SeriesStream} rows as they arrive.
 */
@NullMarked
package org.ogl.io;

import org.jspecify.annotations.NullMarked;
