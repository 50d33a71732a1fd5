package org.cutset.spi.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds a row in which a separator inside a cell, as in {@code Mira, Jr}, has pushed the later cells to the right. If
 * only an empty cell spills over, the row looks like a sound one with a stray separator at its end, and its values must
 * tell.
 */
final class SplitCells {
    private static final int SAMPLED_ROWS = 2000;
    private static final int WIDEST = 200;

    private final int width;
    private final List<Set<String>> values = new ArrayList<>();
    private final List<Set<String>> shapes = new ArrayList<>();

    private SplitCells(List<Line> lines, int width) {
        this.width = width;
        for (int column = 0; column < width; column++) {
            values.add(new HashSet<>());
            shapes.add(new HashSet<>());
        }
        for (int row = 0; row < lines.size(); row += 1 + lines.size() / SAMPLED_ROWS) {
            for (int column = 0; column < width && lines.get(row).width() <= width; column++) {
                String cell = lines.get(row).cell(column);
                values.get(column).add(cell);
                shapes.get(column).add(Shapes.of(cell));
            }
        }
    }

    /** The first row that is a cell too wide, and fits its columns better if two of its cells are one. */
    static Optional<Line> find(List<Line> lines, int width) {
        List<Line> wide =
                lines.stream().filter(line -> line.width() == width + 1).toList();
        if (wide.isEmpty() || 2 * wide.size() > lines.size() || width > WIDEST) {
            return Optional.empty();
        }
        return wide.stream().filter(new SplitCells(lines, width)::isShifted).findFirst();
    }

    private boolean isShifted(Line line) {
        List<String> cells = line.cells();
        int gain = 0;
        for (int column = width - 1; column > 0; column--) {
            int asItStands = fit(column, cells.get(column));
            String next = cells.get(column + 1);
            // An empty cell fits nearly anywhere, so it is better only than one that does not fit at all.
            gain += Math.min(fit(column, next), next.isEmpty() ? Math.max(1, asItStands) : 2) - asItStands;
            // A separator stands inside text, so both halves hold something.
            if (gain > 0
                    && !cells.get(column).isEmpty()
                    && !cells.get(column - 1).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** 2 for a value that the column has, 1 for one that looks like those, and else 0. */
    private int fit(int column, String cell) {
        return values.get(column).contains(cell) ? 2 : shapes.get(column).contains(Shapes.of(cell)) ? 1 : 0;
    }
}
