package org.ogl.charts.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ogl.charts.internal.Canvas.Anchor;
import org.ogl.io.internal.AtomicFile;

/** Charts in a grid over one legend. As SVG and PDF it is sized for a journal's page, and leaves the caption out. */
public final class Figure {
    private static final double SINGLE_WIDTH = 396;
    private static final double FULL_WIDTH = 504;
    private static final double MARGIN = 4;
    private static final double GUTTER = 10;
    private static final double TITLE = 13;

    private final String name;
    private final String caption;
    private final List<Chart> charts;
    private final int columns;

    private Figure(String name, String caption, List<? extends Chart> charts, int columns) {
        if (charts.isEmpty() || columns < 1) {
            throw new IllegalArgumentException("the figure " + name + " has no chart or no column");
        }
        this.name = name;
        this.caption = caption;
        this.charts = List.copyOf(charts);
        this.columns = Math.min(columns, charts.size());
    }

    /** A figure with up to three charts a row, whose files take its name. */
    public static Figure of(String name, String caption, Chart... charts) {
        return of(name, caption, List.of(charts));
    }

    public static Figure of(String name, String caption, List<? extends Chart> charts) {
        return new Figure(name, caption, charts, charts.size() == 4 ? 2 : 3);
    }

    /** This figure with so many charts a row. */
    public Figure columns(int count) {
        return new Figure(name, caption, charts, count);
    }

    /** This figure with a sentence before its caption. */
    public Figure introduced(String sentence) {
        return new Figure(name, sentence + " " + caption, charts, columns);
    }

    public String name() {
        return name;
    }

    public String svg() {
        return SvgCanvas.render(caption, size(), this::paint);
    }

    byte[] pdf(String description) {
        return PdfCanvas.render(description, size(), this::paint);
    }

    /** Writes name.svg and name.pdf, with the caption and how the figure was made in their metadata. */
    public void writeTo(Path folder, Map<String, String> provenance) {
        StringBuilder description = new StringBuilder(caption);
        provenance.forEach((label, value) ->
                description.append(" | ").append(label).append(": ").append(value));
        String svg = SvgCanvas.render(description.toString(), size(), this::paint);
        AtomicFile.writeString(folder.resolve(name + ".svg"), svg);
        AtomicFile.write(folder.resolve(name + ".pdf"), out -> out.write(pdf(description.toString())));
    }

    private double width() {
        return charts.size() == 1 ? SINGLE_WIDTH : FULL_WIDTH;
    }

    private List<Legend.Key> keys() {
        return charts.stream()
                .flatMap(chart -> chart.keys().stream())
                .distinct()
                .toList();
    }

    private Legend legend() {
        return new Legend(keys(), width() - 2 * MARGIN);
    }

    /** Whether every panel has the same colour scale, so that one bar explains them all. */
    private boolean oneBar() {
        Optional<ColourScale> first = charts.get(0).colours();
        return first.isPresent() && charts.stream().skip(1).map(Chart::colours).allMatch(first::equals);
    }

    /** Each chart's box, without its title above it and its own colour bar below. */
    private List<Box> boxes() {
        double width = (width() - 2 * MARGIN - (columns - 1) * GUTTER) / columns;
        List<Box> boxes = new ArrayList<>();
        double top = MARGIN;
        for (int first = 0; first < charts.size(); first += columns) {
            List<Chart> row = charts.subList(first, Math.min(charts.size(), first + columns));
            top += row.stream().allMatch(chart -> chart.title().isEmpty()) ? 0 : TITLE;
            double height =
                    row.stream().mapToDouble(chart -> chart.height(width)).max().orElseThrow();
            for (int column = 0; column < row.size(); column++) {
                double bar = barHeight(row.get(column));
                double tallestBar =
                        row.stream().mapToDouble(this::barHeight).max().orElseThrow();
                boxes.add(new Box(MARGIN + column * (width + GUTTER), top, width, height + tallestBar - bar));
            }
            top = boxes.get(first).bottom() + barHeight(row.get(0)) + GUTTER / 2;
        }
        return boxes;
    }

    private double barHeight(Chart chart) {
        return chart.colours().isPresent() && !oneBar() ? ColourScale.BAR_HEIGHT : 0;
    }

    private double panelsBottom() {
        int last = charts.size() - 1;
        return boxes().get(last).bottom() + barHeight(charts.get(last));
    }

    private Box size() {
        double below = legend().height() + (oneBar() ? ColourScale.BAR_HEIGHT : 0);
        return new Box(0, 0, width(), Math.ceil(panelsBottom() + below + MARGIN));
    }

    private void paint(Canvas canvas) {
        List<Box> boxes = boxes();
        for (int i = 0; i < charts.size(); i++) {
            Chart chart = charts.get(i);
            Box box = boxes.get(i);
            String letter =
                    charts.size() == 1 || i >= 26 || chart.title().isEmpty() ? "" : "(" + (char) ('a' + i) + ") ";
            String title = Typeface.fitted(letter + chart.title(), Typeface.NORMAL, box.width());
            canvas.text(title, chart.middle(box), box.top() - 3, Typeface.NORMAL, Anchor.MIDDLE);
            chart.paint(canvas, box);
            if (barHeight(chart) > 0) {
                double width = Math.min(150, 0.7 * box.width());
                chart.colours().orElseThrow().paintBar(canvas, chart.middle(box), box.bottom(), width);
            }
        }
        if (oneBar()) {
            charts.get(0).colours().orElseThrow().paintBar(canvas, width() / 2, panelsBottom(), 180);
        }
        legend().paint(canvas, width() / 2, panelsBottom());
    }

    /** What the page's script draws it from. */
    Map<String, Object> view() {
        List<Object> panels = new ArrayList<>();
        for (Chart chart : charts) {
            Map<String, Object> panel = new HashMap<>(chart.view());
            panel.put("title", chart.title());
            panel.put("bar", !oneBar() || panels.size() == charts.size() - 1);
            panels.add(panel);
        }
        List<?> keys = keys().stream().map(Legend.Key::view).toList();
        return Map.of("caption", caption, "columns", columns, "charts", panels, "keys", keys);
    }
}
