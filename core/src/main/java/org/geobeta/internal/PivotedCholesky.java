package org.geobeta.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A factor L with L L' equal to a covariance matrix that may be singular, as it is for overlapping averages and for
 * very long correlation lengths. The usual libraries give up on such matrices.
 */
public final class PivotedCholesky {
    private final double[][] rows;
    private final int[] lengths;
    private final int[] pivots;
    private final int rank;

    /** Factors until the variance left in every variable is at most {@code negligible}. */
    public PivotedCholesky(double[][] covariance, double negligible) {
        int size = covariance.length;
        rows = new double[size][size];
        lengths = new int[size];
        pivots = IntStream.range(0, size).toArray();
        double[] left = new double[size];
        Arrays.setAll(left, i -> covariance[i][i]);
        int step = 0;
        while (step < size && choosePivot(step, left) > negligible) {
            eliminate(step, covariance[pivots[step]], left);
            step++;
        }
        rank = step;
    }

    private double choosePivot(int step, double[] left) {
        int best = step;
        for (int i = step + 1; i < pivots.length; i++) {
            if (left[pivots[i]] > left[pivots[best]]) {
                best = i;
            }
        }
        int pivot = pivots[best];
        pivots[best] = pivots[step];
        pivots[step] = pivot;
        return left[pivot];
    }

    private void eliminate(int step, double[] covariance, double[] left) {
        int pivot = pivots[step];
        double root = Math.sqrt(left[pivot]);
        rows[pivot][step] = root;
        lengths[pivot] = step + 1;
        for (int i = step + 1; i < pivots.length; i++) {
            int other = pivots[i];
            double entry = (covariance[other] - dot(rows[other], rows[pivot], step)) / root;
            rows[other][step] = entry;
            lengths[other] = step + 1;
            left[other] -= entry * entry;
        }
    }

    /** The number of independent standard normals that the variables need. */
    public int rank() {
        return rank;
    }

    /** Of the variables that were factored. */
    public double logDeterminant() {
        return 2
                * IntStream.range(0, rank)
                        .mapToDouble(k -> Math.log(rows[pivots[k]][k]))
                        .sum();
    }

    /** The value of one variable, given {@link #rank()} independent standard normals. */
    public double correlate(int variable, double[] normals) {
        return dot(rows[variable], normals, lengths[variable]);
    }

    /**
     * Writes one variable's value in many samples into {@code values}, from {@code normals[rank][samples]}. Single
     * precision is faster, and its 1e-7 is far below any sampling error.
     */
    public void correlate(int variable, float[][] normals, float[] values) {
        double[] row = rows[variable];
        Arrays.fill(values, 0);
        int k = 0;
        for (; k + 3 < lengths[variable]; k += 4) {
            addFour(row, k, normals, values);
        }
        for (; k < lengths[variable]; k++) {
            float weight = (float) row[k];
            float[] normal = normals[k];
            for (int s = 0; s < values.length; s++) {
                values[s] += weight * normal[s];
            }
        }
    }

    // Four terms a pass saves memory traffic, and the loop is still small enough for the JIT to vectorise.
    private static void addFour(double[] row, int k, float[][] normals, float[] sums) {
        float a = (float) row[k];
        float b = (float) row[k + 1];
        float c = (float) row[k + 2];
        float d = (float) row[k + 3];
        float[] u = normals[k];
        float[] v = normals[k + 1];
        float[] w = normals[k + 2];
        float[] x = normals[k + 3];
        for (int s = 0; s < sums.length; s++) {
            sums[s] += (a * u[s] + b * v[s]) + (c * w[s] + d * x[s]);
        }
    }

    /** Weights of the best linear predictor of a target with these covariances. Redundant variables get 0. */
    public double[] solve(double[] covarianceWithTarget) {
        double[] forward = new double[rank];
        for (int k = 0; k < rank; k++) {
            double[] row = rows[pivots[k]];
            forward[k] = (covarianceWithTarget[pivots[k]] - dot(row, forward, k)) / row[k];
        }
        double[] weights = new double[rows.length];
        for (int k = rank - 1; k >= 0; k--) {
            double sum = forward[k];
            for (int later = k + 1; later < rank; later++) {
                sum -= rows[pivots[later]][k] * weights[pivots[later]];
            }
            weights[pivots[k]] = sum / rows[pivots[k]][k];
        }
        return weights;
    }

    private static double dot(double[] a, double[] b, int length) {
        double even = 0;
        double odd = 0;
        int k = 0;
        for (; k + 1 < length; k += 2) {
            even += a[k] * b[k];
            odd += a[k + 1] * b[k + 1];
        }
        return k < length ? even + odd + a[k] * b[k] : even + odd;
    }
}
