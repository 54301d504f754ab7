package org.addseq.help;

import static java.lang.reflect.Modifier.isPublic;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.addseq.AddSeq;
import org.addseq.Problem;
import org.addseq.core.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ApiIndexTest {
  private static final Set<String> KNOWN_FROM_JAVA =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  static Stream<Class<?>> api() {
    Stream<Class<?>> types =
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.addseq")
                .stream()
                .filter(type -> type.getPackageName().equals("org.addseq"))
                .map(JavaClass::reflect);
    return Stream.concat(
        types.filter(type -> isPublic(type.getModifiers())), Stream.of(Step.class));
  }

  @ParameterizedTest
  @MethodSource("api")
  void everyPublicMemberIsDocumented(Class<?> type) {
    String owner = type.getSimpleName();
    assertThat(ApiIndex.find(owner, owner)).as(owner).hasSize(1);
    for (Field field : type.getFields()) {
      assertThat(ApiIndex.find(owner, field.getName())).as("%s", field).hasSize(1);
    }
    for (Method method : methods(type)) {
      List<String> parameters =
          Arrays.stream(method.getParameters())
              .map(
                  one ->
                      one.getType().getSimpleName().replace("[]", one.isVarArgs() ? "..." : "[]"))
              .map(name -> name.equals("Object") ? "T" : name)
              .toList();
      assertThat(ApiIndex.find(owner, method.getName()))
          .as("%s", method)
          .filteredOn(entry -> !entry.text().summary().text().isEmpty())
          .extracting(ApiEntry::parameterTypes)
          .contains(parameters);
    }
  }

  @Test
  void everyWayToStateAProblemIsInTheOverviewAndHasAnExample() {
    String overview = OverviewPage.page().text();
    for (Class<?> type : List.of(AddSeq.class, Problem.class)) {
      for (Method method : methods(type)) {
        assertThat(overview).contains(method.getName() + "(");
        assertThat(ApiIndex.find(type.getSimpleName(), method.getName()))
            .as("%s", method)
            .anyMatch(entry -> !entry.text().examples().isEmpty());
      }
    }
  }

  private static List<Method> methods(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(
            method ->
                isPublic(method.getModifiers()) && !KNOWN_FROM_JAVA.contains(method.getName()))
        .toList();
  }
}
