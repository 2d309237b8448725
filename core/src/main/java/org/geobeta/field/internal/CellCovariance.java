package org.geobeta.field.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Covariances on an endless grid of equal cells, for a unit point variance. Safe to share between threads. */
public final class CellCovariance {
    private final GaussianScales scales;
    private final Axis horizontal;
    private final Axis vertical;

    /** The cell's sides are scaled by the correlation lengths: 2 Δ/θ. */
    public CellCovariance(double scaledWidth, double scaledHeight) {
        scales = new GaussianScales(scaledWidth, scaledHeight);
        horizontal = new Axis(scaledWidth);
        vertical = new Axis(scaledHeight);
    }

    /** The covariance of two cells that lie this many columns and rows apart. */
    public double at(int columns, int rows) {
        return scales.combine(horizontal.at(columns), vertical.at(rows));
    }

    /** The covariance of two averages. */
    public double between(Window a, Window b) {
        return scales.combine(horizontal.between(a.columns(), b.columns()), vertical.between(a.rows(), b.rows()));
    }

    /** The covariance of each cell of one window with the average over another. */
    public double[] ofCellsWith(Window cells, Window average) {
        double[][] byColumn = horizontal.ofCellsWith(cells.columns(), average.columns());
        double[][] byRow = vertical.ofCellsWith(cells.rows(), average.rows());
        double[] covariance = new double[cells.size()];
        Arrays.setAll(covariance, i -> scales.combine(byColumn[i / byRow.length], byRow[i % byRow.length]));
        return covariance;
    }

    /** The covariance matrix of all cells of the windows, one window after the other. */
    public double[][] ofCells(List<Window> windows) {
        int size = windows.stream().mapToInt(Window::size).sum();
        int[] columns = new int[size];
        int[] rows = new int[size];
        int next = 0;
        for (Window window : windows) {
            for (int i = 0; i < window.size(); i++, next++) {
                columns[next] = window.columns().cell(i / window.rows().size());
                rows[next] = window.rows().cell(i % window.rows().size());
            }
        }
        int rowLags = Arrays.stream(rows).max().orElseThrow()
                - Arrays.stream(rows).min().orElseThrow()
                + 1;
        // Most pairs share a lag. A covariance of 0 marks one that is not worked out yet.
        Map<Integer, double[]> known = new HashMap<>();
        double[][] matrix = new double[size][size];
        double[] byRowLag = {};
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                int columnLag = Math.abs(columns[i] - columns[j]);
                int rowLag = Math.abs(rows[i] - rows[j]);
                if (j == 0 || columns[j] != columns[j - 1]) {
                    byRowLag = known.computeIfAbsent(columnLag, lag -> new double[rowLags]);
                }
                if (byRowLag[rowLag] == 0) {
                    byRowLag[rowLag] = at(columnLag, rowLag);
                }
                matrix[i][j] = byRowLag[rowLag];
                matrix[j][i] = byRowLag[rowLag];
            }
        }
        return matrix;
    }

    /** The factors of every Gaussian scale along one direction. */
    private final class Axis {
        private final double cellSize;
        private final Map<Integer, double[]> byLag = new ConcurrentHashMap<>();

        Axis(double cellSize) {
            this.cellSize = cellSize;
        }

        double[] at(int lag) {
            return byLag.computeIfAbsent(Math.abs(lag), cells -> scales.alongAxis(cellSize, cells * cellSize));
        }

        double[] between(Span a, Span b) {
            int least = a.first() - b.last();
            double[] weightByLag = new double[a.last() - b.first() - least + 1];
            for (int i = 0; i < a.size(); i++) {
                for (int j = 0; j < b.size(); j++) {
                    weightByLag[a.cell(i) - b.cell(j) - least] += a.weight(i) * b.weight(j);
                }
            }
            double[] sum = new double[scales.count()];
            for (int i = 0; i < weightByLag.length; i++) {
                add(sum, weightByLag[i], least + i);
            }
            return sum;
        }

        double[][] ofCellsWith(Span cells, Span average) {
            double[][] sums = new double[cells.size()][scales.count()];
            for (int i = 0; i < cells.size(); i++) {
                for (int j = 0; j < average.size(); j++) {
                    add(sums[i], average.weight(j), cells.cell(i) - average.cell(j));
                }
            }
            return sums;
        }

        private void add(double[] sum, double weight, int lag) {
            double[] factors = at(lag);
            for (int s = 0; s < sum.length; s++) {
                sum[s] += weight * factors[s];
            }
        }
    }
}
