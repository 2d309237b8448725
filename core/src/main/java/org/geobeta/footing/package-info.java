/**
 * Footings designed by load and resistance factors on random soil, and their probability of bearing failure in a
 * lifetime of earthquakes.
 *
 * <p>Equation numbers are those of Naghibi, F. and Fenton, G. A. (2019), Calibration of resistance factors for
 * geotechnical seismic design, Canadian Geotechnical Journal 56(8). Units are kN, m, kPa, degrees, g and years. Loads
 * and resistances are per metre of the footing's length.
 */
@NullMarked
package org.geobeta.footing;

import org.jspecify.annotations.NullMarked;
