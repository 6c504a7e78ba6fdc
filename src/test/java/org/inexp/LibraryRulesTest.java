package org.inexp;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.Timer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.stream.Stream;
import org.inexp.plugin.jvm.KernelWarmUp;
import org.junit.jupiter.api.Test;

/** The core runs in other people's JVMs, so it leaves threads and modules to the application. */
class LibraryRulesTest {
  private static final String CORE = "org.inexp.core..";

  /** The core may use the calling thread and the common pool, as docs/library.md says. */
  private static final Set<String> BORROWING =
      Set.of("currentThread", "interrupt", "interrupted", "isInterrupted", "commonPool", "execute");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.inexp");

  @Test
  void theCoreMakesNoThread() {
    noClasses()
        .that()
        .resideInAPackage(CORE)
        .should()
        .accessTargetWhere(describe("a thread may be made", LibraryRulesTest::mayMakeAThread))
        .check(PRODUCT);
  }

  private static boolean mayMakeAThread(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    return !BORROWING.contains(access.getName())
        && Stream.of(
                Thread.class,
                ThreadFactory.class,
                Executor.class,
                Executors.class,
                CompletableFuture.class,
                Timer.class)
            .anyMatch(owner::isAssignableTo);
  }

  /** ArchitectureTest keeps the core from naming the JDK's internals. This closes the other way. */
  @Test
  void theCoreUsesNoReflection() {
    noClasses()
        .that()
        .resideInAPackage(CORE)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.lang\\.((reflect|invoke|module)\\..*|Module|ModuleLayer|ClassLoader)"
                + "|java\\.util\\.ServiceLoader")
        .orShould()
        .callMethodWhere(
            describe(
                "a class or its member is looked up",
                call ->
                    call.getTargetOwner().isEquivalentTo(Class.class)
                        && call.getName().matches("forName|get.*(Method|Field|Constructor)s?")))
        .check(PRODUCT);
  }

  @Test
  void eachProcessThatSolvesAsksForTheFastKernels() {
    for (String main : Set.of("Main", "WorkerMain")) {
      classes()
          .that()
          .haveSimpleName(main)
          .should()
          .callMethod(KernelWarmUp.class, "install")
          .check(PRODUCT);
    }
  }
}
