/**
 * JavaScript plugins behind the core's interfaces, run in a sandbox. This is application code, not
 * library API. A {@link org.inexp.plugin.PluginSession} is the way in.
 */
@NullMarked
package org.inexp.plugin;

import org.jspecify.annotations.NullMarked;
