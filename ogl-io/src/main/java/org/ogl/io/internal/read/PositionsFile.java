package org.ogl.io.internal.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ogl.io.internal.Failures;

/** Reads a table of node, latitude and longitude. */
public final class PositionsFile {
    public static final String RANGE = "a latitude from -90 to 90 and a longitude from -180 to 360";

    private PositionsFile() {}

    public static boolean onGlobe(double latitude, double longitude) {
        return Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360;
    }

    public static Map<String, double[]> read(Path file) {
        Map<String, double[]> places = new LinkedHashMap<>();
        try {
            Files.readAllLines(file).stream()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .forEach(cells -> places.put(
                            cells[0], new double[] {Double.parseDouble(cells[1]), Double.parseDouble(cells[2])}));
        } catch (IOException e) {
            throw Failures.of("cannot read", file, e);
        }
        return places;
    }
}
