package org.superpose.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.superpose");
    private static final String API = "org.superpose.api..";
    private static final String[] EXTENSIONS = {"org.superpose.plugins..", "org.superpose.problems.."};
    private static final String[] RUNTIME = {"org.superpose", "org.superpose.internal.."};
    private static final String[] ABOVE_THE_RUNTIME = {
        "org.superpose.experiment..", "org.superpose.testkit..", "org.superpose.app.."
    };
    /** These may give other bits on another JDK or processor. */
    private static final Set<String> INEXACT = Set.of(
            "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp", "expm1", "log",
            "log10", "log1p", "pow", "cbrt", "hypot", "random");

    @Test
    void importsPointOneWay() {
        forbid(new String[] {API}, RUNTIME);
        forbid(new String[] {API}, ABOVE_THE_RUNTIME);
        forbid(RUNTIME, ABOVE_THE_RUNTIME);
        forbid(new String[] {"org.superpose.experiment..", "org.superpose.testkit.."}, "org.superpose.app..");
    }

    @Test
    void ourPluginsHaveNoDoorThatAStrangersLack() {
        forbid(EXTENSIONS, RUNTIME);
        forbid(EXTENSIONS, ABOVE_THE_RUNTIME);
    }

    @Test
    void theCoreKnowsNoPlugin() {
        noClasses()
                .that()
                .resideOutsideOfPackages(EXTENSIONS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(EXTENSIONS)
                .check(ALL);
    }

    @Test
    void algorithmsKnowEachOtherByIdAloneAndKnowNoProblem() {
        SlicesRuleDefinition.slices()
                .matching("org.superpose.plugins.(*)..")
                .should()
                .notDependOnEachOther()
                .check(ALL);
        forbid(new String[] {"org.superpose.plugins.."}, "org.superpose.problems..", "org.superpose.api.problem..");
    }

    @Test
    void searchesGiveTheSameBitsEverywhere() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ABOVE_THE_RUNTIME)
                .should()
                .callMethodWhere(describe("an inexact function of Math", ArchitectureTest::isInexact))
                .check(ALL);
        noClasses()
                .that()
                .resideInAnyPackage(EXTENSIONS)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Random.class, SplittableRandom.class, ThreadLocalRandom.class)
                .check(ALL);
    }

    private static boolean isInexact(JavaMethodCall call) {
        return call.getTargetOwner().isEquivalentTo(Math.class) && INEXACT.contains(call.getName());
    }

    @Test
    void theLibraryNeitherPrintsNorExits() {
        noClasses()
                .that()
                .resideInAnyPackage(API, RUNTIME[0], RUNTIME[1], EXTENSIONS[0], EXTENSIONS[1])
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(ALL);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(ALL.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(found -> assertThat(found.isAnnotatedWith(NullMarked.class))
                        .as(found.getName())
                        .isTrue());
    }

    private static void forbid(String[] from, String... to) {
        noClasses()
                .that()
                .resideInAnyPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(ALL);
    }
}
