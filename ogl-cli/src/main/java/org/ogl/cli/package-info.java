/** The {@code ogl} command: it parses, calls the library and prints. Its classes are not part of the API. */
@NullMarked
package org.ogl.cli;

import org.jspecify.annotations.NullMarked;
