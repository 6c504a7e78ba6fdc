/**
 * Writing that the store, reports and commands share: JSON, and files that are whole or untouched.
 */
@NullMarked
package org.inexp.run.output;

import org.jspecify.annotations.NullMarked;
