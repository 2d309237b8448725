package org.geobeta.sounding;

/**
 * A straight trend with Markov scatter and white noise, fitted at one correlation length and one share of noise.
 *
 * @param length the vertical correlation length, m
 * @param noiseRatio the noise's variance over the spatial one
 * @param level the trend at the middle of the depth range
 * @param slope its rise per m
 * @param variance the spatial one
 * @param levelVariance that of the estimated level, over the spatial variance; likewise the next two
 * @param deviance -2 ln(restricted likelihood), less a constant
 */
public record MarkovModel(
        double length,
        double noiseRatio,
        double level,
        double slope,
        double variance,
        double levelVariance,
        double covariance,
        double slopeVariance,
        double deviance) {}
