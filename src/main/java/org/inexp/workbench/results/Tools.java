package org.inexp.workbench.results;

import org.inexp.workbench.ui.Background;
import org.inexp.workbench.ui.Dialogs;
import org.inexp.workbench.ui.Messages;
import org.inexp.workbench.ui.Preferences;

/**
 * What the tabs need from the window.
 *
 * @param drawing the thread that turns runs into figures and tables
 * @param saving the thread that writes files
 */
public record Tools(
    Background drawing,
    Background saving,
    Dialogs dialogs,
    Messages messages,
    Preferences preferences) {}
