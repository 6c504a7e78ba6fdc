/** The run store: one SQLite file, which docs/run-store.md describes. */
@NullMarked
package org.inexp.run.store;

import org.jspecify.annotations.NullMarked;
