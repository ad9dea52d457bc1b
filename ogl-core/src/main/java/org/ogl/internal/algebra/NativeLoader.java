package org.ogl.internal.algebra;

import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Looks for a native {@link DenseAlgebra} once, when it is first wanted, and warns once if that fails. */
final class NativeLoader {
    private final ClassLoader classes;
    private boolean tried;
    private @Nullable DenseAlgebra found;

    NativeLoader(ClassLoader classes) {
        this.classes = classes;
    }

    /** Empty if there is none. Doing without ogl-nd4j deserves a warning only where native algebra was demanded. */
    synchronized Optional<DenseAlgebra> get(boolean demanded) {
        if (!tried) {
            tried = true;
            try {
                found = ServiceLoader.load(DenseAlgebra.class, classes)
                        .findFirst()
                        .orElse(null);
                if (found == null && demanded) {
                    warn("ogl-nd4j is not on the class path");
                }
            } catch (ServiceConfigurationError | LinkageError e) {
                warn(String.valueOf(e.getCause() == null ? e : e.getCause()));
            }
        }
        return Optional.ofNullable(found);
    }

    private static void warn(String cause) {
        System.getLogger("org.ogl")
                .log(
                        Level.WARNING,
                        "Native algebra did not load (" + cause + "). The results are the same, but large models"
                                + " take longer; -Dogl.native=off silences this.");
    }
}
