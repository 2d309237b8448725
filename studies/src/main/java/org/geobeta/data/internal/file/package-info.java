/** What every reader starts from: a file's text, sheets or XML, and the notes made while reading it. */
@NullMarked
package org.geobeta.data.internal.file;

import org.jspecify.annotations.NullMarked;
