/**
 * What the application does to its own JVM, and a library must not: it loads modules late through
 * the JDK's internals, and warms code up on a thread of its own. Where either fails, the
 * application is only slower.
 */
@NullMarked
package org.inexp.plugin.jvm;

import org.jspecify.annotations.NullMarked;
