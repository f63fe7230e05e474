package org.cointsim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.cointsim");

  /** The floors of docs/architecture.md, from the bottom. */
  private static final List<Set<String>> FLOORS =
      List.of(
          Set.of(""),
          Set.of("engine", "model", "data", "linalg"),
          Set.of("table", "estimate"),
          Set.of("simulate", "dgp"),
          Set.of("inference"),
          Set.of("study"),
          Set.of("report"),
          Set.of("cli"));

  @Test
  void packagesUseOnlyLowerFloors() {
    assertThat(CLASSES).isNotEmpty();
    for (JavaClass origin : CLASSES) {
      for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getPackageName().startsWith("org.cointsim")
            && !part(target).equals(part(origin))) {
          assertThat(floor(target)).as(dependency.getDescription()).isLessThan(floor(origin));
        }
      }
    }
  }

  @Test
  void theVectorApiStaysInOnePackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..simulate.lanes.internal")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(CLASSES);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CLASSES).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }

  @Test
  void theApiIsWhatTheDocsList() throws IOException {
    StringBuilder docs = new StringBuilder();
    try (Stream<Path> pages = Files.list(Path.of("docs"))) {
      for (Path page : pages.filter(path -> path.toString().endsWith(".md")).toList()) {
        docs.append(Files.readString(page));
      }
    }
    List<String> listed =
        Pattern.compile("(?m)^\\| `(org\\.cointsim\\.[\\w.]+)`")
            .matcher(docs)
            .results()
            .map(m -> m.group(1))
            .toList();
    assertThat(api().filter(JavaClass::isTopLevelClass).map(JavaClass::getName))
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  @Test
  void theApiShowsNoInternalOrLibraryType() {
    Stream<JavaClass> shown =
        api()
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(unit -> unit.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getBaseComponentType);
    Set<JavaClass> api = api().collect(Collectors.toSet());
    assertThat(shown)
        .allMatch(
            type -> type.isPrimitive() || type.getName().startsWith("java.") || api.contains(type));
  }

  private static Stream<JavaClass> api() {
    return CLASSES.stream()
        .filter(
            type ->
                type.getModifiers().contains(JavaModifier.PUBLIC)
                    && !type.getPackageName().endsWith(".internal"));
  }

  private static String part(JavaClass type) {
    String[] names = type.getPackageName().split("\\.");
    return names.length == 2 || names[2].equals("internal") ? "" : names[2];
  }

  private static int floor(JavaClass type) {
    return IntStream.range(0, FLOORS.size())
        .filter(i -> FLOORS.get(i).contains(part(type)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(type.getPackageName() + " has no floor"));
  }
}
