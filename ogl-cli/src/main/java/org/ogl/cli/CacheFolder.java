package org.ogl.cli;

import java.nio.file.Path;
import java.util.Optional;

/** Where finished runs and downloads are kept, unless a flag says. */
final class CacheFolder {
    private CacheFolder() {}

    /** {@code $OGL_CACHE}, or else {@code ogl} in the user's cache folder. */
    static Path standard() {
        Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        Path caches =
                variable("XDG_CACHE_HOME").or(() -> variable("LOCALAPPDATA")).orElse(home.resolve(".cache"));
        return variable("OGL_CACHE").orElse(caches.resolve("ogl"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
