package org.inexp;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of("cli", "workbench", "report", "run", "input", "plugin", "core");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.inexp");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.inexp." + layer + "..").toArray(String[]::new);
  }

  @Test
  void everyClassBelongsToALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
  }

  @Test
  void importsPointDownOnly() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(layer, LAYERS.size())))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(0, layer)))
          .check(PRODUCT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"input", "run"})
  void aLayersPackagesHaveNoCycle(String layer) {
    slices()
        .matching("org.inexp.(**)")
        .should()
        .beFreeOfCycles()
        .check(PRODUCT.that(resideInAPackage("org.inexp." + layer + "..")));
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  /** Each stage of a solve knows only those before it. */
  @ParameterizedTest
  @CsvSource({
    "saddle, model interior lp scaling certificate solve weights plan",
    "interior, lp model scaling certificate solve weights plan",
    "weights, bundle splitting subgradient plan",
    "model, interior scaling certificate solve qp projection bundle feasibility splitting subgradient weights plan",
    "scaling, certificate solve qp projection bundle feasibility splitting subgradient weights plan",
    "certificate, solve qp projection bundle feasibility splitting subgradient weights plan",
    "solve, qp projection bundle feasibility splitting subgradient weights plan",
    "bundle, feasibility splitting subgradient weights plan",
    "splitting, bundle subgradient weights plan",
    "subgradient, bundle splitting weights plan"
  })
  void aStageOfTheCoreKnowsNoLaterOne(String stage, String later) {
    noClasses()
        .that()
        .resideInAPackage("org.inexp.core.internal." + stage)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Arrays.stream(later.split(" ", -1))
                .map(name -> "org.inexp.core.internal." + name)
                .toArray(String[]::new))
        .check(PRODUCT);
  }

  @Test
  void theCoresInsideDoesNotKnowTheCatalogue() {
    noClasses()
        .that()
        .resideInAPackage("org.inexp.core.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.inexp.core.set", "org.inexp.core.objective")
        .check(PRODUCT);
  }

  @Test
  void theCoreIsMathematicsOnly() {
    classes()
        .that()
        .resideInAPackage("org.inexp.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.inexp.core..",
            "java.lang..",
            "java.util..",
            "java.math..",
            "org.ejml..",
            "org.ojalgo..",
            "org.jspecify..",
            "")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "picocli.., cli",
    "org.jline.., cli",
    "com.formdev.., workbench",
    "net.miginfocom.., workbench",
    "org.fife.., workbench",
    "org.jfree.., workbench report",
    "org.apache.batik.., report",
    "org.apache.pdfbox.., report",
    "org.sqlite.., run",
    "java.sql.., run",
    "org.graalvm.., plugin",
    "org.ojalgo.., core"
  })
  void aLibraryStaysInItsLayer(String library, String layers) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(Arrays.asList(layers.split(" "))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void theWindowSolvesNothingAndRunsNoPlugin() {
    noClasses()
        .that()
        .resideInAPackage("org.inexp.workbench..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.inexp\\.(core\\.Solver|input\\.ProblemLoader|plugin\\.PluginSession)")
        .check(PRODUCT);
  }
}
