package org.geobeta.field;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.geobeta.execution.Execution;
import org.geobeta.field.internal.CellCovariance;
import org.geobeta.internal.Normals;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Exact fields by circulant embedding (Dietrich and Newsam 1997): the grid is laid on a larger torus, whose
 * covariance a Fourier transform makes diagonal. Slower than subdivision, but with no error in any covariance.
 *
 * <p>The torus grows until no eigenvalue is negative. For long correlation lengths the covariance is also levelled
 * off beyond the grid's diagonal, where no pair of cells sees it (cut-off embedding, Gneiting and others 2006).
 */
public final class CirculantEmbedding implements FieldGenerator {
    private static final int MAX_TORUS_CELLS = 1 << 23;

    /** Negative eigenvalues may change a covariance by this share of the variance: rounding error. */
    private static final double ROUNDING = 1e-10;

    private final Grid grid;
    private final Torus torus;
    private final double[] amplitudes;

    /** Thrown where an exact field would need too much memory. */
    public static final class TooLargeException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private TooLargeException(String message) {
            super(message);
        }
    }

    private CirculantEmbedding(Grid grid, Torus torus, double[] eigenvalues) {
        this.grid = grid;
        this.torus = torus;
        amplitudes = Arrays.stream(eigenvalues)
                .map(eigenvalue -> Math.sqrt(Math.max(0, eigenvalue) / eigenvalues.length))
                .toArray();
    }

    /**
     * Prepares a generator.
     *
     * @throws TooLargeException if no torus of up to 8 million cells gives an exact field
     */
    public static CirculantEmbedding of(Grid grid, MarkovCorrelation correlation) {
        CellCovariance cells = correlation.ofCells(grid.cellWidth(), grid.cellHeight());
        double dx = 2 * grid.cellWidth() / correlation.horizontal();
        double dz = 2 * grid.cellHeight() / correlation.vertical();
        double diagonal = Math.hypot(grid.columns() * dx, grid.rows() * dz);
        int columns = smallestTorus(grid.columns());
        int rows = smallestTorus(grid.rows());
        while ((long) columns * rows <= MAX_TORUS_CELLS) {
            Torus torus = new Torus(columns, rows);
            double room = Math.min(2, Math.min(columns * dx, rows * dz) / 2 - diagonal);
            double[] eigenvalues = torus.eigenvalues((i, j) -> cells.at((int) i, (int) j)
                    + (room > 0 ? levelling(Math.hypot(i * dx, j * dz), diagonal, room) : 0));
            double negative =
                    Arrays.stream(eigenvalues).filter(value -> value < 0).sum();
            if (-negative <= ROUNDING * eigenvalues.length * cells.at(0, 0)) {
                return new CirculantEmbedding(grid, torus, eigenvalues);
            }
            if (columns * dx < rows * dz) {
                columns *= 2;
            } else {
                rows *= 2;
            }
        }
        throw new TooLargeException("circulant embedding of " + grid.columns() + " by " + grid.rows()
                + " cells needs more than " + MAX_TORUS_CELLS + " cells at these correlation lengths;"
                + " use subdivision or larger cells");
    }

    private static int smallestTorus(int cells) {
        return Math.max(2, Integer.highestOneBit(2 * cells - 1) * 2);
    }

    /** What turns exp(-r), beyond the diagonal, into a parabola that meets it smoothly and then stays level. */
    private static double levelling(double r, double diagonal, double room) {
        if (r <= diagonal) {
            return 0;
        }
        double beyond = Math.min(r - diagonal, room);
        return Math.exp(-diagonal) * (1 - beyond + beyond * beyond / (2 * room)) - Math.exp(-r);
    }

    @Override
    public Field sample(long seed) {
        return fromNormals(Normals.of(seed));
    }

    /** The field as a linear function of independent standard normals. */
    Field fromNormals(Normals source) {
        double[] spectrum = source.draw(amplitudes.length);
        for (int i = 0; i < spectrum.length; i++) {
            spectrum[i] *= amplitudes[i];
        }
        return new Field(grid, torus.hartley(spectrum, grid.columns(), grid.rows()));
    }

    /** A periodic grid. Its covariance is even in both directions, so a real (Hartley) transform serves. */
    private static final class Torus {
        private final int columns;
        private final int rows;
        private final DoubleFFT_1D across;
        private final DoubleFFT_1D down;

        Torus(int columns, int rows) {
            this.columns = columns;
            this.rows = rows;
            across = new DoubleFFT_1D(columns);
            down = new DoubleFFT_1D(rows);
        }

        double[] eigenvalues(DoubleBinaryOperator covarianceAtLag) {
            double[] covariance = new double[columns * rows];
            for (int j = 0; j < rows; j++) {
                Execution.stopIfCancelled();
                for (int i = 0; i < columns; i++) {
                    covariance[j * columns + i] = 2 * i > columns || 2 * j > rows
                            ? covariance[Math.min(j, rows - j) * columns + Math.min(i, columns - i)]
                            : covarianceAtLag.applyAsDouble(i, j);
                }
            }
            return hartley(covariance, columns, rows);
        }

        /** The top left corner of the transform along both axes. */
        double[] hartley(double[] values, int keptColumns, int keptRows) {
            double[][] byColumn = new double[keptColumns][rows];
            double[] line = new double[columns];
            for (int j = 0; j < rows; j++) {
                System.arraycopy(values, j * columns, line, 0, columns);
                across.realForward(line);
                for (int i = 0; i < keptColumns; i++) {
                    byColumn[i][j] = hartleyTerm(line, i);
                }
            }
            double[] result = new double[keptColumns * keptRows];
            for (int i = 0; i < keptColumns; i++) {
                down.realForward(byColumn[i]);
                for (int j = 0; j < keptRows; j++) {
                    result[j * keptColumns + i] = hartleyTerm(byColumn[i], j);
                }
            }
            return result;
        }

        /** Real minus imaginary part of term k, from the packed half spectrum of a real transform. */
        private static double hartleyTerm(double[] packed, int k) {
            int n = packed.length;
            if (k == 0 || 2 * k == n) {
                return packed[k == 0 ? 0 : 1];
            }
            return 2 * k < n ? packed[2 * k] - packed[2 * k + 1] : packed[2 * (n - k)] + packed[2 * (n - k) + 1];
        }
    }
}
