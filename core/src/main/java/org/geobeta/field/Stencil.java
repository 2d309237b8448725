package org.geobeta.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geobeta.field.internal.CellCovariance;
import org.geobeta.internal.PivotedCholesky;

/**
 * The weights that predict a parent's detail: half the difference of its two children.
 *
 * <p>The predictors are the means of the parents around it, then the details of those among them that come earlier
 * in reading order. "Around" is the 3 by 3 block and three cells each way along the row and the column: with the
 * block alone, covariances are off by up to 0.06.
 */
final class Stencil {
    /** Share of a cell's variance below which a predictor adds only rounding error. */
    static final double NEGLIGIBLE = 1e-13;

    static final int REACH = 3;
    static final int MEANS = 17;
    static final int DETAILS = MEANS / 2;

    private static final Term DETAIL = new Term(0, 0, true);
    private static final List<Term> PREDICTORS = predictors();

    /** A parent's mean or its detail, at an offset in parents. */
    private record Term(int column, int row, boolean detail) {}

    private final Grid parents;
    private final boolean sideBySide;
    private final double[][] childCovariance = new double[4 * REACH + 2][4 * REACH + 2];
    private final double[][][] weights;

    /** Covariances among the predictors and, last, the detail itself. */
    private final double[][] among;

    Stencil(Grid parents, boolean sideBySide, CellCovariance children) {
        this.parents = parents;
        this.sideBySide = sideBySide;
        for (int i = 0; i < childCovariance.length; i++) {
            for (int j = 0; j < childCovariance.length; j++) {
                childCovariance[i][j] = children.at(i, j);
            }
        }
        List<Term> terms = Stream.concat(PREDICTORS.stream(), Stream.of(DETAIL)).toList();
        among = new double[terms.size()][terms.size()];
        for (int i = 0; i < terms.size(); i++) {
            for (int j = 0; j < terms.size(); j++) {
                among[i][j] = covariance(terms.get(i), terms.get(j));
            }
        }
        // A patch with one inner cell has every kind of position.
        int rows = Math.min(parents.rows(), 2 * REACH + 1);
        int columns = Math.min(parents.columns(), 2 * REACH + 1);
        weights = new double[rows][columns][];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                weights[row][column] = regress(column, row, columns, rows);
            }
        }
    }

    private static List<Term> predictors() {
        List<Term> means = new ArrayList<>();
        for (int row = -REACH; row <= REACH; row++) {
            int reach = row == 0 ? REACH : Math.abs(row) == 1 ? 1 : 0;
            for (int column = -reach; column <= reach; column++) {
                means.add(new Term(column, row, false));
            }
        }
        Stream<Term> earlier = means.stream().limit(DETAILS).map(at -> new Term(at.column(), at.row(), true));
        return Stream.concat(means.stream(), earlier).toList();
    }

    /** Where the predicting means lie in an array with rows of this length. The first few are also the details'. */
    static int[] offsets(int stride) {
        return PREDICTORS.stream()
                .limit(MEANS)
                .mapToInt(term -> term.row() * stride + term.column())
                .toArray();
    }

    /** The predictors' weights, 0 for those outside the grid, then the standard deviation that is left. */
    double[] at(int column, int row) {
        return weights[position(row, parents.rows())][position(column, parents.columns())];
    }

    private static int position(int index, int count) {
        return index < REACH || count <= 2 * REACH ? index : Math.max(REACH, index - count + 2 * REACH + 1);
    }

    private double[] regress(int column, int row, int columns, int rows) {
        int count = PREDICTORS.size();
        boolean[] present = new boolean[count];
        for (int i = 0; i < count; i++) {
            present[i] = within(column + PREDICTORS.get(i).column(), columns)
                    && within(row + PREDICTORS.get(i).row(), rows);
        }
        // A predictor outside the grid gets no variance, and so no weight.
        double[][] known = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count && present[i]; j++) {
                known[i][j] = present[j] ? among[i][j] : 0;
            }
        }
        double[] withDetail = among[count];
        double[] result = Arrays.copyOf(
                new PivotedCholesky(known, NEGLIGIBLE * childCovariance[0][0]).solve(withDetail), count + 1);
        double left = withDetail[count];
        for (int i = 0; i < count; i++) {
            left -= result[i] * withDetail[i];
        }
        result[count] = Math.sqrt(Math.max(0, left));
        return result;
    }

    private static boolean within(int index, int count) {
        return index >= 0 && index < count;
    }

    /** A mean is half the sum of the two children, and a detail half their difference. */
    private double covariance(Term a, Term b) {
        int columns = a.column() - b.column();
        int rows = a.row() - b.row();
        double sum = 0;
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                double sign = (a.detail() && i == 1) == (b.detail() && j == 1) ? 1 : -1;
                int across = sideBySide ? 2 * columns + i - j : columns;
                int down = sideBySide ? rows : 2 * rows + i - j;
                sum += sign * childCovariance[Math.abs(across)][Math.abs(down)];
            }
        }
        return sum / 4;
    }
}
