/** The command line. Its commands and flags are public; its classes are not. */
@NullMarked
package org.geobeta.cli;

import org.jspecify.annotations.NullMarked;
