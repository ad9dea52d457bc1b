package org.ogl.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ogl.fixtures.Fixtures;

class ArchitectureTest {
    /** A module may use only those of a lower level. */
    private static final Map<String, Integer> LEVELS = Map.of(
            "ogl-core", 0,
            "ogl-baselines", 1,
            "ogl-sim", 1,
            "ogl-nd4j", 2,
            "ogl-io", 3,
            "ogl-experiments", 4,
            "ogl-spark", 5,
            "ogl-bench", 6,
            "ogl-cli", 7);

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(LEVELS.keySet().stream()
                    .map(module -> Fixtures.root().resolve(module + "/target/classes"))
                    .filter(Files::isDirectory)
                    .toList());

    private static int level(JavaClass type) {
        String place =
                type.getSource().map(source -> source.getUri().toString()).orElse("");
        return LEVELS.entrySet().stream()
                .filter(module -> place.contains("/" + module.getKey() + "/target/classes/"))
                .mapToInt(Map.Entry::getValue)
                .findAny()
                .orElse(-1);
    }

    @Test
    void dependenciesPointDown() {
        for (int level = 0; level < LEVELS.get("ogl-spark"); level++) {
            int own = level;
            noClasses()
                    .that(DescribedPredicate.describe("are of level " + own, type -> level(type) == own))
                    .should()
                    .dependOnClassesThat(DescribedPredicate.describe("are higher", type -> level(type) > own))
                    .check(CLASSES);
        }
    }

    @Test
    void theCoreKnowsNoFileConsoleOrHeavyLibrary() {
        noClasses()
                .that(DescribedPredicate.describe("are in the core", type -> level(type) == 0))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "org.nd4j..", "org.bytedeco..", "tech.tablesaw..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
    }

    @Test
    void aStudyGoesOneWayToItsReport() {
        slices().matching("org.ogl.experiments.internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage("org.ogl.experiments.internal..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.ogl.report..", "org.ogl.paper..")
                .check(CLASSES);
        // Charts, tables and pages know nothing of what they show.
        noClasses()
                .that()
                .resideInAPackage("org.ogl.report.internal")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.ogl.experiments..", "org.ogl.fit..", "org.ogl.paper..")
                .check(CLASSES);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        DescribedPredicate<JavaClass> internal = resideInAPackage("org.ogl..internal..");
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : CLASSES) {
            if (!internal.test(type) && level(type) < LEVELS.get("ogl-spark") && isVisible(type)) {
                type.getMembers().stream()
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member ->
                                member.getAllInvolvedRawTypes().stream().anyMatch(internal))
                        .forEach(member -> leaks.add(member.getFullName()));
            }
        }
        assertEquals(List.of(), leaks);
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
    }

    @Test
    void everyPackageStatesItsNullness() throws IOException {
        for (String module : LEVELS.keySet()) {
            try (Stream<Path> files = Files.walk(Fixtures.root().resolve(module + "/src/main/java"))) {
                for (Path source : files.filter(Files::isRegularFile).toList()) {
                    Path info = source.resolveSibling("package-info.java");
                    assertTrue(Files.exists(info) && Files.readString(info).contains("@NullMarked"), info.toString());
                }
            }
        }
    }
}
