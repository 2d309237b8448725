/**
 * How a column of soil shakes and builds up pore pressure, by random vibration theory and equivalent-linear waves: the
 * first half of Esposito, Fenton and Naghibi (2020). Strain, damping, relative density and fines are fractions.
 */
@NullMarked
package org.geobeta.site;

import org.jspecify.annotations.NullMarked;
