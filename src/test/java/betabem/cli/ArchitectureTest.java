package betabem.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A module may use only those before it. */
  private static final List<String> MODULES =
      List.of(
          "betabem.solver..",
          "betabem.templates..",
          "betabem.tables..",
          "betabem.fatigue..",
          "betabem.cli..");

  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("betabem");

  @Test
  void dependenciesPointTowardsTheSolver() {
    classes().should().resideInAnyPackage(MODULES.toArray(String[]::new)).check(CLASSES);
    for (int i = 0; i + 1 < MODULES.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(MODULES.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(MODULES.subList(i + 1, MODULES.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void solverDoesNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAPackage("betabem.solver..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(io\\.(?!Serial)|nio\\.(file|channels)\\.|net\\.|util\\.logging\\.).*")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("betabem.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }

  @Test
  void noPublicSignatureExposesAnInternalType() {
    assertEquals(
        List.of(),
        Signatures.ofPublicApi(CLASSES).stream().filter(s -> s.contains(".internal.")).toList());
  }

  @Test
  void solverInternalsUseNoneOfItsPublicTypes() {
    noClasses()
        .that()
        .resideInAPackage("betabem.solver.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("betabem.solver")
        .check(CLASSES);
  }

  @Test
  void solverInternalsAreUsedByTheSolverAlone() {
    noClasses()
        .that()
        .resideOutsideOfPackage("betabem.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("betabem.solver..internal..")
        .check(CLASSES);
  }
}
