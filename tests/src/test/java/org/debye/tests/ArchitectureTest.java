package org.debye.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/org/debye/tests/"))
            .importPackages("org.debye");

    @ParameterizedTest
    @CsvSource({
        "core,core",
        "formats,core",
        "gb,core",
        "pbsa,core",
        "rism,core formats",
        "trajectory,core formats",
        "md,core",
        "colvars,core formats md",
        "mmpbsa,core trajectory md"
    })
    void modulesUseOnlyWhatTheyMay(String module, String allowed) {
        String others = "org\\.debye\\.(?!(" + module + "|" + allowed.replace(' ', '|') + ")\\.).*";
        noClasses()
                .that()
                .resideInAPackage("org.debye." + module + "..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(others)
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.debye.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void libraryNeverPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.debye.cli..")
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.debye.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }

    /** The launcher's compiler options go by this name. */
    @Test
    void vectorCodeStaysInKernels() {
        noClasses()
                .that()
                .haveNameNotMatching(".*(Kernels|Lanes)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsNullChecked() {
        classes()
                .that()
                .haveSimpleName("package-info")
                .should()
                .beAnnotatedWith(org.jspecify.annotations.NullMarked.class)
                .check(PRODUCT);
        PRODUCT.forEach(type -> assertTrue(PRODUCT.contain(type.getPackageName() + ".package-info"), type.getName()));
    }
}
