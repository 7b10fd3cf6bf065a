package twosteps.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import twosteps.model.churn.Roster;
import twosteps.model.overlay.HandoverGraph;
import twosteps.model.overlay.Lds;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("twosteps");

    private static final Pattern PART = Pattern.compile("twosteps\\.\\w+(\\.internal)?\\.\\w+");
    private static final List<String> BOTTOM_UP = List.of(
            "model.ring",
            "model.design",
            "model.parameters",
            "model.chance",
            "model.overlay",
            "model.churn",
            "model.protocol",
            "model.engine",
            "model.lemmas",
            "suite",
            "cli");

    private static ArchRule purityOf(String packages) {
        return noClasses()
                .that()
                .resideInAPackage(packages)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.io..",
                        "java.nio..",
                        "java.net..",
                        "java.time..",
                        "java.util.concurrent..",
                        "java.util.random..",
                        "java.security..",
                        "net.jqwik..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, ThreadLocal.class, Runtime.class, Random.class, SplittableRandom.class)
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err");
    }

    @Test
    void importsPointDownTheLayersOnly() {
        for (int layer = 0; layer + 1 < BOTTOM_UP.size(); layer++) {
            String[] above = BOTTOM_UP.stream()
                    .skip(layer + 1)
                    .map(name -> "twosteps." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("twosteps." + BOTTOM_UP.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .check(PRODUCT);
        }
    }

    @Test
    void thePackagesOfAModuleHaveNoCycles() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        Matcher name = PART.matcher(type.getPackageName());
                        return name.lookingAt() ? SliceIdentifier.of(name.group()) : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the packages of a module, and those in its internal folder";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void theModelHasNoInputOutputClockThreadsOrHiddenRandomness() {
        purityOf("twosteps.model..").check(PRODUCT);
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage("twosteps.model..")
                .and()
                .areStatic()
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    @Test
    void theRuleOfPurityCatchesImpureCode() {
        assertThat(purityOf("twosteps.cli..").evaluate(PRODUCT).hasViolation()).isTrue();
    }

    @Test
    void aNodeCannotReachTheRosterOrAWholeOverlay() {
        noClasses()
                .that()
                .resideInAPackage("twosteps.model.protocol..")
                .and()
                .doNotHaveSimpleName("SamplingLaw")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Roster.class, Lds.class, HandoverGraph.class)
                .check(PRODUCT);
    }
}
