package org.ogl.io.internal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ogl.io.internal.time.Grid;
import org.ogl.io.internal.time.Spacing;
import org.ogl.io.internal.time.TimeFormat;

/** The values behind {@code ReadOptions}, where each is described. Only its builder changes them. */
public final class Request implements Cloneable {
    /** What to do with a second value for one cell. */
    public enum Duplicates {
        REFUSE,
        FIRST,
        LAST,
        MEAN
    }

    public List<String> time = List.of();
    public List<String> node = List.of();
    public List<String> columns = List.of();
    public List<String> ignored = List.of();
    public List<String> missing = List.of();
    public List<String> only = List.of();
    public Predicate<String> onlyWhere = name -> true;
    public List<String> nodeList = List.of();
    public @Nullable String variable;
    public @Nullable String wide;
    public @Nullable String since;
    public @Nullable String until;
    public double minCoverage;
    public @Nullable Integer period;
    public @Nullable Grid calendar;
    public @Nullable Spacing step;
    public @Nullable TimeFormat timeFormat;
    public @Nullable Character separator;
    public @Nullable Character decimal;
    public @Nullable Charset encoding;
    public @Nullable String sheet;
    public int skip;
    public Duplicates duplicates = Duplicates.REFUSE;
    public BiConsumer<Long, Long> progress = (done, total) -> {};

    @Override
    public Request clone() {
        try {
            return (Request) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }
}
