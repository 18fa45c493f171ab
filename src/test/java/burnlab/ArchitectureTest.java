package burnlab;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import burnlab.burn.Burner;
import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.Limits;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("burnlab");

  @Test
  void importsRunOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("cli")
        .definedBy("burnlab.cli..")
        .layer("web")
        .definedBy("burnlab.web..")
        .layer("lab")
        .definedBy("burnlab.lab..")
        .layer("offline")
        .definedBy("burnlab.generator..", "burnlab.census..", "burnlab.table..")
        .layer("store")
        .definedBy("burnlab.store..")
        .layer("format")
        .definedBy("burnlab.format..")
        .layer("picture")
        .definedBy("burnlab.picture..")
        .layer("burn")
        .definedBy("burnlab.burn..")
        .layer("graph")
        .definedBy("burnlab.graph..")
        .whereLayer("web")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("lab")
        .mayOnlyBeAccessedByLayers("cli", "web")
        .whereLayer("offline")
        .mayOnlyAccessLayers("format", "burn", "graph")
        .whereLayer("store")
        .mayOnlyAccessLayers("graph")
        .whereLayer("format")
        .mayOnlyAccessLayers("graph")
        .whereLayer("picture")
        .mayOnlyAccessLayers("graph")
        .whereLayer("burn")
        .mayOnlyAccessLayers("graph")
        .whereLayer("graph")
        .mayNotAccessAnyLayer()
        .check(SOURCE);
  }

  /**
   * The released library keeps its entry points in one package with the types that the code behind
   * them uses, so what those entry points call is left out. So is the code that jOOQ generates.
   */
  @Test
  void packagesHaveNoCycles() {
    DescribedPredicate<JavaClass> generated = resideInAPackage("burnlab.store.schema..");
    slices()
        .matching("burnlab.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(belongToAnyOf(Burner.class), alwaysTrue())
        .ignoreDependency(
            resideInAPackage("burnlab.format"), resideInAPackage("burnlab.format.internal.."))
        .ignoreDependency(generated, generated)
        .check(SOURCE);
  }

  /** So no class of the library's entry lies on a circle, though its package does. */
  @Test
  void theReadersAreReachedOnlyThroughFormatAndReachNoneOfItsEntries() {
    DescribedPredicate<JavaClass> values =
        belongToAnyOf(Limits.class, ImportedGraph.class, FormatException.class);
    DescribedPredicate<JavaClass> readers = resideInAPackage("burnlab.format.internal..");
    noClasses()
        .that(resideOutsideOfPackages("burnlab.format..").or(values))
        .should()
        .dependOnClassesThat(readers)
        .check(SOURCE);
    noClasses()
        .that(readers)
        .should()
        .dependOnClassesThat(resideInAPackage("burnlab.format").and(DescribedPredicate.not(values)))
        .check(SOURCE);
  }

  /** Error Prone forbids these in the source, but it skips the code made from templates. */
  @Test
  void templatesUseNoDefaultLocaleOrCharset() {
    noClasses()
        .should()
        .callMethod(String.class, "format", String.class, Object[].class)
        .orShould()
        .callMethod(String.class, "formatted", Object[].class)
        .orShould()
        .callMethod(String.class, "toLowerCase")
        .orShould()
        .callMethod(String.class, "toUpperCase")
        .orShould()
        .callMethod(String.class, "getBytes")
        .check(new ClassFileImporter().importPackages("gg.jte.generated"));
  }

  /** Anything else is optional in pom.xml, or outside the library's jar. */
  @Test
  void theLibraryNeedsOnlyWhatItsArtifactBrings() {
    String[] library = {
      "burnlab.graph..", "burnlab.burn..", "burnlab.format..", "burnlab.jgrapht.."
    };
    noClasses()
        .that()
        .resideInAnyPackage(library)
        .should()
        .dependOnClassesThat(
            resideOutsideOfPackages(library)
                .and(
                    resideOutsideOfPackages(
                        "",
                        "java..",
                        "javax.xml.stream..",
                        "com.fasterxml.jackson..",
                        "org.apache.commons..",
                        "org.jgrapht..",
                        "org.jspecify..",
                        "org.tukaani.xz.."))
                .or(resideInAPackage("java.sql..")))
        .check(SOURCE);
  }

  @Test
  void checkersShareNoCodeWithSolvers() {
    String[] checkers = {"burnlab.burn.verify..", "burnlab.burn.replay..", "burnlab.burn.exact.."};
    String[] solvers = {
      "burnlab.burn.best..",
      "burnlab.burn.paper..",
      "burnlab.burn.baseline..",
      "burnlab.burn.search.."
    };
    noClasses()
        .that()
        .resideInAnyPackage(checkers)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(solvers)
        .check(SOURCE);
    noClasses()
        .that()
        .resideInAnyPackage(solvers)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(checkers)
        .check(SOURCE);
  }
}
