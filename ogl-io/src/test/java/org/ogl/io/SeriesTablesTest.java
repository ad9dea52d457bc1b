package org.ogl.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ogl.Layout;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.NumberColumnFormatter;

class SeriesTablesTest {
    @Test
    void aSeriesGoesToATableAndBack() {
        double[][] samples = Clean.samples();
        samples[3][5] = Double.NaN;
        samples[4][5] = Math.PI * 1e-9;
        Series series = Series.of(Layout.of(Clean.NODES, Clean.FEATURES), 12, Timeline.of("2010-01", "month"), samples);
        Table table = SeriesTables.toTable(series);
        assertEquals(List.of("time", "node", "low", "high", "rain"), table.columnNames());
        assertEquals(List.of("2010-01", "Bergen", -1.53), List.of(table.get(1, 0), table.get(1, 1), table.get(1, 2)));
        Series back = SeriesTables.read(table);
        assertEquals(List.of(series.layout(), series.timeline()), List.of(back.layout(), back.timeline()));
        assertArrayEquals(samples, Clean.samples(back));
    }

    @Test
    void typedColumnsAreReadByValue() {
        LocalDate day = LocalDate.of(2020, 2, 28);
        DoubleColumn values = DoubleColumn.create("x", 1.234, 2.345, 3.456);
        values.setPrintFormatter(NumberColumnFormatter.percent(0));
        Table table = Table.create(
                DateColumn.create("day", day, day.plusDays(1), day.plusDays(2)),
                IntColumn.create("sensor", 7, 7, 7),
                values);
        Series series = SeriesTables.read(
                table, ReadOptions.builder().since("2020-02-29").build());
        assertEquals(List.of("7"), series.layout().nodes());
        assertArrayEquals(new double[][] {{2.345}, {3.456}}, Clean.samples(series));
        values.set(2, Double.POSITIVE_INFINITY);
        Clean.assertRefused(() -> SeriesTables.read(table), "row 2, column 'x'");
    }

    @Test
    void largeWholeNumbersStayTimesAndNames() {
        Series series = SeriesTables.read(
                Table.create(
                        IntColumn.create("date", 20200228, 20200229, 20200301),
                        DoubleColumn.create("station", 72503014732.0, 72503014732.0, 72503014732.0),
                        FloatColumn.create("x", new float[] {0.1f, -99.9f, 3})),
                ReadOptions.builder().missing("-99.9").build());
        assertEquals(List.of("72503014732"), series.layout().nodes());
        assertEquals("2020-03-01", series.timeline().label(2));
        assertArrayEquals(new double[][] {{0.1}, {Double.NaN}, {3}}, Clean.samples(series));
    }

    @Test
    void namesThatATableCannotTellApartAreRefused() {
        for (String second : List.of("T", "Time")) {
            Series series = Series.of(Layout.of(List.of("a"), List.of("t", second)), 0, new double[1][2]);
            Clean.assertRefused(() -> SeriesTables.toTable(series), "'" + second + "'", "letter case");
        }
    }

    @Test
    void aNodeNamedLikeAMissingValueStaysANode() {
        Layout layout = Layout.of(List.of("007", "NA"), List.of("x"));
        Series series = Series.of(layout, 0, new double[][] {{1.5, 2}, {3, 4}});
        assertEquals(layout, SeriesTables.read(SeriesTables.toTable(series)).layout());
    }
}
