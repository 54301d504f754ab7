package org.addseq;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.addseq");

  @Test
  void importsRunOneWay() {
    var layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture()
            .layer("kernel")
            .definedBy("org.addseq.kernel..")
            .layer("api")
            .definedBy("org.addseq")
            .layer("core")
            .definedBy("org.addseq.core..")
            .layer("help")
            .definedBy("org.addseq.help..")
            .whereLayer("help")
            .mayOnlyBeAccessedByLayers("api", "kernel")
            .layer("view")
            .definedBy("org.addseq.view..")
            .whereLayer("view")
            .mayOnlyBeAccessedByLayers("api", "kernel", "help")
            .whereLayer("kernel")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("api")
            .mayOnlyBeAccessedByLayers("kernel");
    for (String middle : List.of("ilp", "search", "heuristic", "io")) {
      layers =
          layers
              .layer(middle)
              .definedBy("org.addseq." + middle + "..")
              .whereLayer(middle)
              .mayOnlyBeAccessedByLayers("api", "kernel");
    }
    layers.check(PRODUCT);
  }

  @Test
  void onlyIlpKnowsOjAlgo() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.addseq.ilp..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.ojalgo..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheKernelKnowsJupyter() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.addseq.kernel..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.github.spencerpark..", "org.dflib..", "picocli..", "com.google.gson..")
        .check(PRODUCT);
  }

  @Test
  void theApiShowsNoInternalTypeButStep() {
    List<String> leaked =
        PRODUCT.stream()
            .filter(type -> type.getPackageName().equals("org.addseq"))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .filter(type -> type.getPackageName().startsWith("org.addseq."))
            .map(JavaClass::getSimpleName)
            .distinct()
            .toList();
    assertThat(leaked).containsExactly("Step");
  }
}
