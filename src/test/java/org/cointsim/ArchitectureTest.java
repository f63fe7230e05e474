package org.cointsim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.text.Planted;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the source to the tiers and floors of the architecture page. */
public class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.cointsim");

  /** The floors of docs/reference/architecture.md, from the bottom. */
  private static final List<String> FLOORS =
      List.of(
          ("text io linalg model engine data option table regression dgp plan simulate inference"
                  + " report study analysis method language config cli")
              .split(" "));

  /** The public types that start a computation. All other public types are values. */
  private static final Pattern ENTRY_POINT =
      Pattern.compile(
          "Main|Vecm|VecmDynamics|Common(Cycles|Factors)|CanonicalCorrelations|LongRunRegression"
              + "|(Equation|Johansen|RootBounds)Test|JohansenTables|Study|StatisticTable");

  /** The values whose factories may use internal code. */
  private static final Set<String> FACTORIES =
      Set.of("org.cointsim.data.Series", "org.cointsim.dgp.LinearDgp");

  private static final Path SOURCE = Path.of("src/main/java");
  private static final String INTERNAL = "org.cointsim.internal.";
  private static final String METHODS = INTERNAL + "method";

  @Test
  void tiersAndPackagesFormNoCircle() {
    assertThat(CLASSES).isNotEmpty();
    noCircle().check(CLASSES);
  }

  /** The planted circle runs through a public value, and has no edge between internal packages. */
  @Test
  void aPlantedCircleIsFound() {
    JavaClasses planted = new ClassFileImporter().importClasses(Value.class, Planted.class);
    assertThatThrownBy(() -> noCircle().check(planted)).hasMessageContaining("Cycle detected");
  }

  /** A value that uses an internal type, as none may. */
  public record Value(Planted part) {}

  @Test
  void everyTypeUsesOnlyLowerTiersAndFloors() {
    assertThat(
            CLASSES.stream()
                .filter(origin -> !FACTORIES.contains(origin.getName()))
                .flatMap(origin -> origin.getDirectDependenciesFromSelf().stream())
                .filter(edge -> edge.getTargetClass().getName().startsWith("org.cointsim"))
                .filter(ArchitectureTest::counts)
                .filter(edge -> height(edge.getTargetClass()) > height(edge.getOriginClass()))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  private static ArchRule noCircle() {
    return SlicesRuleDefinition.slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getName().startsWith("org.cointsim")
                    ? SliceIdentifier.of(tier(type))
                    : SliceIdentifier.ignore();
              }

              @Override
              public String getDescription() {
                return "tiers and internal packages";
              }
            })
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            DescribedPredicate.describe("factories", type -> FACTORIES.contains(type.getName())),
            DescribedPredicate.alwaysTrue());
  }

  /** Whether an edge is more than the mention of a class that another is nested in. */
  private static boolean counts(Dependency edge) {
    return !edge.getOriginClass().getName().startsWith(edge.getTargetClass().getName() + "$");
  }

  private static String tier(JavaClass type) {
    if (type.getPackageName().startsWith(INTERNAL)) {
      return type.getPackageName();
    }
    JavaClass named = type;
    while (!named.getModifiers().contains(JavaModifier.PUBLIC) && named.isNestedClass()) {
      named = named.getEnclosingClass().orElseThrow();
    }
    return ENTRY_POINT.matcher(named.getSimpleName()).matches() ? "entry points" : "values";
  }

  private static int height(JavaClass type) {
    String tier = tier(type.getBaseComponentType());
    if (!tier.startsWith(INTERNAL)) {
      return tier.equals("values") ? -1 : FLOORS.size();
    }
    String floor = tier.substring(INTERNAL.length()).replaceFirst("\\..*", "");
    assertThat(FLOORS).contains(floor);
    return FLOORS.indexOf(floor);
  }

  @Test
  void theCommandsKnowOnlyTheCatalogue() {
    noClasses()
        .that()
        .resideInAPackage("..internal.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(METHODS + ".*..")
        .check(CLASSES);
  }

  /** The reader of processes is let off, because one kind of process shares a model's name. */
  @Test
  void theCoreNamesNoMethod() throws IOException {
    String names =
        Stream.concat(Catalogue.TESTS.stream(), Catalogue.MODELS.stream())
            .map(Analysis::name)
            .collect(Collectors.joining("|"));
    Pattern named =
        Pattern.compile(
            "\"(" + names + ")\"|\"[^\"]*\\b(test|fit|simulate|table|pvalue) (" + names + ")\\b");
    assertThat(sources(named))
        .isNotEmpty()
        .allMatch(
            file ->
                file.contains("/method/")
                    || file.endsWith("DgpReader.java")
                    || !file.contains("/internal/") && !file.contains("/cli/"),
            "a method or the API");
  }

  @Test
  void analysesPrintNothing() throws IOException {
    assertThat(sources(Pattern.compile("(System|FileDescriptor)\\.(out|err)")))
        .isNotEmpty()
        .allMatch(file -> file.contains("/cli/"));
  }

  @Test
  void theVectorApiStaysInOnePackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.simulate.lanes")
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
    try (Stream<Path> pages = Files.walk(Path.of("docs"))) {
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
                type.getEnclosingClass().orElse(type).getModifiers().contains(JavaModifier.PUBLIC))
        .filter(
            type ->
                type.getModifiers().contains(JavaModifier.PUBLIC)
                    && !type.getPackageName().contains(".internal"));
  }

  /** The source files in whose code a pattern is found. */
  private static List<String> sources(Pattern pattern) throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SOURCE)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        if (pattern.matcher(Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "")).find()) {
          found.add(file.toString().replace('\\', '/'));
        }
      }
    }
    return found;
  }
}
