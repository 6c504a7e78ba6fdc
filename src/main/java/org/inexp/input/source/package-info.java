/** The files of one problem: how they are found, and what a run keeps of them. */
@NullMarked
package org.inexp.input.source;

import org.jspecify.annotations.NullMarked;
