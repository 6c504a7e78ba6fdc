/**
 * A problem whose functions live in the program that started this process, and are called over
 * standard input and output. {@code docs/pipe.md} states the protocol. Nothing here starts a
 * program, and no problem file or plugin leads here.
 */
@NullMarked
package org.inexp.input.pipe;

import org.jspecify.annotations.NullMarked;
