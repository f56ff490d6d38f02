package dev.clir.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.clir.core.Language;
import dev.clir.core.support.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. They are tested here because this module sees all others. */
class ArchitectureTest {
  private static final JavaClasses SHIPPED =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.clir");

  private static final Pattern MODULE = Pattern.compile("/(clir-[a-z0-9]+)/(?:target|\\d[^/]*)/");

  /** The one class of each module that may tell languages apart. */
  private static final Set<String> PROFILES =
      Set.of(
          "CommandProfile",
          "CoreNlpProfile",
          "DictionaryProfile",
          "EntityProfile",
          "QueryLanguage",
          "SegmentationProfile",
          "TransliterationProfile");

  /** Returns the Maven module that a class was loaded from. */
  private static String module(JavaClass type) {
    String location = type.getSource().orElseThrow().getUri().toString();
    return MODULE.matcher(location).results().reduce((a, b) -> b).orElseThrow().group(1);
  }

  private static List<Path> modules() throws IOException {
    return Folders.list(Path.of("..")).stream().filter(p -> name(p).startsWith("clir-")).toList();
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("dev\\.clir\\..*\\.internal(\\..*)?");
  }

  private static Stream<Dependency> dependencies() {
    return SHIPPED.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream());
  }

  @Test
  void everyModuleIsChecked() throws IOException {
    assertThat(SHIPPED.stream().map(ArchitectureTest::module).distinct())
        .hasSameElementsAs(modules().stream().map(ArchitectureTest::name).toList());
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.clir.(**)").should().beFreeOfCycles().check(SHIPPED);
  }

  @Test
  void noModuleUsesTheInternalsOfAnother() {
    assertThat(
            dependencies()
                .filter(d -> isInternal(d.getTargetClass()))
                .filter(
                    d ->
                        !module(d.getOriginClass())
                            .equals(module(d.getTargetClass().getBaseComponentType())))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  @Test
  void noPublicSignatureMentionsAnInternalType() {
    assertThat(
            SHIPPED.stream()
                .filter(type -> !isInternal(type) && isPublic(type))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .anyMatch(ArchitectureTest::isInternal))
                .map(JavaMember::getFullName))
        .isEmpty();
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  @Test
  void onlySearchAndTheTaggersUseLucene() {
    assertThat(
            dependencies()
                .filter(d -> d.getTargetClass().getPackageName().startsWith("org.apache.lucene"))
                .map(d -> module(d.getOriginClass()))
                .distinct())
        .containsExactlyInAnyOrder("clir-retrieval", "clir-segment", "clir-ner");
  }

  @Test
  void theOnlyProgramIsTheCommand() {
    assertThat(
            SHIPPED.stream()
                .filter(type -> type.tryGetMethod("main", String[].class).isPresent())
                .map(JavaClass::getName))
        .containsExactly(Main.class.getName());
  }

  /** Tests run on the class path, where a package that is not opened would go unnoticed. */
  @Test
  void dataFilesAreReadableOnTheModulePath() throws IOException {
    List<String> closed = new ArrayList<>();
    for (Path module : modules()) {
      Path descriptor = module.resolve("src/main/java/module-info.java");
      Path resources = module.resolve("src/main/resources");
      if (Files.exists(descriptor)
          && Files.exists(resources.resolve("dev"))
          && !module.endsWith("clir-core")) {
        for (Path file : files(resources.resolve("dev"))) {
          String name =
              resources.relativize(file.getParent()).toString().replace(File.separatorChar, '.');
          if (!Files.readString(descriptor).contains("opens " + name + " to")) {
            closed.add(name);
          }
        }
      }
    }

    assertThat(closed).isEmpty();
  }

  /** Bytecode does not tell a comparison from an argument, so this reads the source. */
  @Test
  void onlyProfilesCompareWithALanguage() throws IOException {
    String constant =
        Arrays.stream(Language.values())
            .map(Language::name)
            .collect(Collectors.joining("|", "(?:", ")\\b"));
    Pattern comparison =
        Pattern.compile(
            "(?:[!=]=|equals\\()\\s*Language\\.C|Language\\.C\\s*(?:[!=]=|\\.equals)|case C"
                .replace("C", constant));
    Set<String> comparing = new TreeSet<>();
    for (Path module : modules()) {
      for (Path file : files(module.resolve("src/main/java"))) {
        if (comparison.matcher(Files.readString(file)).find()) {
          comparing.add(name(file).replace(".java", ""));
        }
      }
    }

    assertThat(comparing).hasSameElementsAs(PROFILES);
  }
}
