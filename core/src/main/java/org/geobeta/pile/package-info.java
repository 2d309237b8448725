/**
 * Axially loaded piles under earthquakes, after Esposito, Fenton and Naghibi (2020): capacity, settlement, lifetime risk
 * and the resistance factor that meets a target. Units are kN, m, kPa and g.
 */
@NullMarked
package org.geobeta.pile;

import org.jspecify.annotations.NullMarked;
