package org.ogl.fit.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ogl.Graph;
import org.ogl.KsModel;
import org.ogl.Layout;
import org.ogl.LinearModel;
import org.ogl.OglException;
import org.ogl.Trend;
import org.ogl.internal.Checks;
import org.ogl.internal.Heap;
import org.ogl.io.internal.Failures;
import org.ogl.io.internal.Request;
import org.ogl.io.internal.read.Names;
import org.ogl.io.internal.table.Input;
import org.ogl.io.internal.table.Numbers;
import org.ogl.io.internal.table.Row;
import org.ogl.io.internal.table.Rows;
import org.ogl.io.internal.table.Source;

/** Reads the true model from a folder that {@code simulate} or {@code fit} wrote. */
public final class TruthFolder {
    private TruthFolder() {}

    /** A {@link KsModel} if the folder has graphs, else the dense coefficients; refuses those of another layout. */
    public static LinearModel read(Path folder, Layout layout) {
        Optional<Trend> trend = Optional.of(folder.resolve(FileNames.TREND))
                .filter(Files::exists)
                .map(file -> trend(file, layout));
        if (Files.exists(folder.resolve(FileNames.SELF))) {
            KsModel model = KsModel.of(
                    layout,
                    selfWeights(folder.resolve(FileNames.SELF), layout),
                    graph(folder.resolve(FileNames.NODE_GRAPH), layout.nodes()),
                    graph(folder.resolve(FileNames.FEATURE_GRAPH), layout.features()));
            return trend.map(model::withTrend).orElse(model);
        } else if (Files.exists(folder.resolve(FileNames.COEFFICIENTS))) {
            return new Dense(layout, dense(folder.resolve(FileNames.COEFFICIENTS), layout), trend);
        }
        throw new OglException(folder + " holds no truth: neither self.csv with the two graphs, nor coefficients.csv");
    }

    private static double[] selfWeights(Path file, Layout layout) {
        Map<String, Integer> nodes = Names.places(layout.nodes());
        Map<String, Integer> features = Names.places(layout.features());
        double[] weights = new double[layout.size()];
        Set<Integer> given = new HashSet<>();
        forEach(file, List.of("node", "feature", "weight"), row -> {
            int cell = layout.index(place(row, 0, nodes), place(row, 1, features));
            weights[cell] = number(row, 2);
            if (!given.add(cell)) {
                throw new OglException("a second weight for " + layout.seriesName(cell));
            }
        });
        if (given.size() < weights.length) {
            throw new OglException(file + " has " + given.size() + " weights, but the data have " + layout);
        }
        return weights;
    }

    /** A mean that the file lacks is NaN; with no row at all, the means are zero. */
    private static Trend trend(Path file, Layout layout) {
        Map<String, Integer> nodes = Names.places(layout.nodes());
        Map<String, Integer> features = Names.places(layout.features());
        TreeMap<Double, double[]> phases = new TreeMap<>();
        forEach(file, List.of("phase", "node", "feature", "mean"), row -> {
            double[] means = phases.computeIfAbsent(
                    number(row, 0),
                    phase -> DoubleStream.generate(() -> Double.NaN)
                            .limit(layout.size())
                            .toArray());
            means[layout.index(place(row, 1, nodes), place(row, 2, features))] =
                    row.cell(3).isEmpty() ? Double.NaN : number(row, 3);
        });
        if (!IntStream.range(0, phases.size()).allMatch(phase -> phases.containsKey((double) phase))) {
            throw new OglException(file + " must have every phase from 0 up to its last");
        }
        return Trend.of(phases.values().toArray(double[][]::new));
    }

    private static Graph graph(Path file, List<String> vertices) {
        Map<String, Integer> places = Names.places(vertices);
        List<Graph.Builder> graph = new ArrayList<>();
        Set<Boolean> directions = new HashSet<>();
        forEach(file, List.of("source", "target", "weight", "directed"), row -> {
            boolean directed = Boolean.parseBoolean(row.cell(3));
            if (directions.add(directed)) {
                graph.add(Graph.builder(vertices, directed));
            }
            if (directions.size() > 1 || !row.cell(3).matches("(?i)true|false")) {
                throw new OglException("'directed' must be true in every row, or false in every row, not "
                        + Failures.quote(row.cell(3)));
            }
            graph.get(0).add(place(row, 0, places), place(row, 1, places), number(row, 2));
        });
        return (graph.isEmpty() ? Graph.builder(vertices, false) : graph.get(0)).build();
    }

    private static List<double[]> dense(Path file, Layout layout) {
        int size = layout.size();
        Heap.require(8.0 * size * size, "the true coefficients", layout, "");
        List<double[]> rows = new ArrayList<>();
        forEach(file, List.of(), row -> {
            if (row.width() != size || rows.size() == size) {
                throw new OglException(
                        "the data have " + layout + ", so A has " + size + " lines of " + size + " numbers");
            }
            rows.add(IntStream.range(0, size)
                    .mapToDouble(column -> number(row, column))
                    .toArray());
        });
        if (rows.size() < size) {
            throw new OglException(file + " has " + rows.size() + " lines, but " + layout + " needs " + size);
        }
        return rows;
    }

    private record Dense(Layout layout, List<double[]> rows, Optional<Trend> trend) implements LinearModel {
        @Override
        public double[] apply(double[] deviation) {
            Checks.length("the deviation", deviation, layout);
            double[] image = new double[rows.size()];
            for (int i = 0; i < image.length; i++) {
                double[] row = rows.get(i);
                for (int j = 0; j < row.length; j++) {
                    image[i] += row[j] * deviation[j];
                }
            }
            return image;
        }

        @Override
        public double[][] coefficients() {
            return rows.stream().map(double[]::clone).toArray(double[][]::new);
        }
    }

    /** Hands over the named columns of the rows below their header, and adds the place to a refusal. */
    private static void forEach(Path file, List<String> header, Consumer<Row> action) {
        try (Input input = Input.of(file)) {
            Source source = input.table(new Request());
            try (Rows rows = source.open()) {
                int[] columns = header.isEmpty() ? new int[0] : columns(rows, header, file);
                for (Row row; (row = rows.next()) != null; ) {
                    String[] cells = Arrays.stream(columns).mapToObj(row::cell).toArray(String[]::new);
                    try {
                        action.accept(header.isEmpty() ? row : new Row(row.line(), cells));
                    } catch (OglException e) {
                        throw new OglException(source.place(row.line()) + ": " + e.getMessage(), e);
                    }
                }
            }
        } catch (IOException e) {
            throw Failures.of("cannot read", file, e);
        }
    }

    /** Reads up to the header, and gives the place of each name in it. */
    private static int[] columns(Rows rows, List<String> names, Path file) throws IOException {
        for (Row row; (row = rows.next()) != null; ) {
            List<String> cells = row.cells().stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT))
                    .toList();
            if (cells.containsAll(names)) {
                return names.stream().mapToInt(cells::indexOf).toArray();
            }
        }
        throw new OglException(file + " needs a header with the columns " + String.join(",", names));
    }

    private static int place(Row row, int column, Map<String, Integer> places) {
        Integer place = places.get(Names.clean(row.cell(column)));
        if (place == null) {
            throw new OglException(Failures.quote(row.cell(column)) + " is not in the data");
        }
        return place;
    }

    private static double number(Row row, int column) {
        String cell = row.cell(column);
        double withPoint = Numbers.parse(cell, '.');
        double withComma = cell.contains(",") ? Numbers.parse(cell, ',') : Double.NaN;
        if (!Double.isNaN(withPoint) && !Double.isNaN(withComma)) {
            throw new OglException(Failures.quote(cell) + " may have decimals or thousands: write it with a point");
        }
        double value = Double.isNaN(withPoint) ? withComma : withPoint;
        if (!Double.isFinite(value)) {
            throw new OglException(Failures.quote(cell) + " is not a number");
        }
        return value;
    }
}
