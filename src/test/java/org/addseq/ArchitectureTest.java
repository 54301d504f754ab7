package org.addseq;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.addseq.circuit.Netlist;
import org.addseq.circuit.PolynomialSchemes;
import org.addseq.core.Outcome;
import org.addseq.core.Sequence;
import org.addseq.core.SequenceBuilder;
import org.addseq.core.Verifier;
import org.addseq.proof.Prover;
import org.addseq.teach.Critique;
import org.addseq.teach.WrittenChain;
import org.addseq.teach.methods.TextbookMethod;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.addseq");

  @Test
  void importsRunOneWay() {
    Map<String, List<String>> mayImport =
        Map.of(
            "engine", List.of(),
            "teach", List.of("engine", "proof"),
            "circuit", List.of(),
            "proof", List.of(),
            "export", List.of("circuit"),
            "io", List.of("circuit"),
            "view", List.of("circuit", "proof", "teach"),
            "interactive", List.of("view", "engine", "teach", "io"),
            "figure", List.of("view", "io"),
            "help", List.of("view"));
    assertThat(PRODUCT.getPackage("org.addseq").getSubpackages())
        .map(part -> part.getRelativeName())
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(mayImport.keySet().stream(), Stream.of("core", "kernel", "cli"))
                .toList());
    importsOnly("core", List.of());
    mayImport.forEach(ArchitectureTest::importsOnly);
    noClasses()
        .that()
        .resideInAPackage("org.addseq")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.addseq.kernel..", "org.addseq.cli..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.addseq.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.addseq.cli..")
        .check(PRODUCT);
  }

  private static void importsOnly(String part, List<String> others) {
    String[] allowed =
        Stream.concat(others.stream(), Stream.of(part, "core"))
            .map(name -> "org.addseq." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.addseq." + part + "..")
        .should()
        .dependOnClassesThat(resideInAPackage("org.addseq..").and(resideOutsideOfPackages(allowed)))
        .check(PRODUCT);
  }

  @Test
  void viewsNeitherVerifyNorBuild() {
    noClasses()
        .that()
        .resideInAPackage("org.addseq.view..")
        .should()
        .accessTargetWhere(describe("it verifies or builds", ArchitectureTest::verifiesOrBuilds))
        .check(PRODUCT);
  }

  /**
   * A view may read a result that it is handed. Constructors and static factories make new ones.
   */
  private static boolean verifiesOrBuilds(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    boolean makes =
        access.getName().equals(JavaConstructor.CONSTRUCTOR_NAME)
            || access.getTarget().resolveMember().stream()
                .anyMatch(member -> member.getModifiers().contains(JavaModifier.STATIC));
    return belongToAnyOf(
                Verifier.class,
                Prover.class,
                SequenceBuilder.class,
                PolynomialSchemes.class,
                TextbookMethod.class)
            .test(owner)
        || (makes
            && Stream.of(
                    Outcome.class,
                    Sequence.class,
                    Netlist.class,
                    WrittenChain.class,
                    Critique.class)
                .anyMatch(owner::isEquivalentTo))
        || (owner.isEquivalentTo(Outcome.class) && access.getName().equals("at"));
  }

  @Test
  void noFamilyOfEnginesImportsAnother() {
    DescribedPredicate<JavaClass> heuristics =
        resideInAnyPackage("org.addseq.engine.start", "org.addseq.engine.local..");
    slices()
        .matching("org.addseq.engine.(*)..")
        .should()
        .notDependOnEachOther()
        // The first sequences are made by the methods of local search, which starts from them.
        .ignoreDependency(heuristics, heuristics)
        .ignoreDependency(
            resideInAPackage("org.addseq.engine.plan"), resideInAPackage("org.addseq.."))
        .ignoreDependency(
            resideInAPackage("org.addseq.."), resideInAPackage("org.addseq.engine.run"))
        .check(PRODUCT);
  }

  @Test
  void theApiPackageHoldsOnlyPublicTypes() {
    assertThat(PRODUCT.getPackage("org.addseq").getClasses())
        .filteredOn(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
        .allMatch(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
  }

  @Test
  void noTwoClassesShareANameOrDifferByAPlural() {
    assertThat(PRODUCT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .map(name -> name.replaceFirst("s$", ""))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyIlpKnowsOjAlgo() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.addseq.engine.ilp..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.ojalgo..")
        .check(PRODUCT);
  }

  @Test
  void onlyFiguresKnowTheGraphicsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.addseq.figure..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.batik..", "org.apache.pdfbox..", "com.github.weisj..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheKernelKnowsJupyter() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.addseq.kernel..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.github.spencerpark..", "org.dflib..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackages("org.addseq.kernel..", "org.addseq.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "com.google.gson..")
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
