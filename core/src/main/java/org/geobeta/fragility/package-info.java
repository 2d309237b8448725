/** Lognormal fragility curves, and the risk that they give with a hazard: Esposito, Fenton and Naghibi (2020). */
@NullMarked
package org.geobeta.fragility;

import org.jspecify.annotations.NullMarked;
