package org.inexp.workbench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class IsolationTest {
  @Test
  void windowUsesNothingThatLoadsAProblemOrRunsAPlugin() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.graalvm\\..*"
                + "|org\\.inexp\\.plugin\\.(?!PluginParameter).*"
                + "|org\\.inexp\\.run\\.execution\\..*"
                + "|org\\.inexp\\.input\\.ProblemLoader")
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.inexp.workbench"));
  }
}
