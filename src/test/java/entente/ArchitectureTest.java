package entente;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.lang.syntax.elements.GivenClassesConjunction;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import entente.model.accounts.Charge;
import entente.model.accounts.Charges;
import entente.model.plan.Totals;
import entente.text.Language;
import entente.text.Message;
import entente.text.Numbers;
import entente.text.Text;
import java.util.List;

@AnalyzeClasses(packages = "entente", importOptions = ImportOption.DoNotIncludeTests.class)
final class ArchitectureTest {
    /** A package uses only those before it. */
    private static final List<String> LAYERS = List.of(
            "text",
            "numerics",
            "cache",
            "jobs",
            "project",
            "lp",
            "model",
            "study",
            "negotiation",
            "io",
            "series",
            "files",
            "present",
            "exchange",
            "report",
            "cli",
            "ui");

    private static final String[] CORE = LAYERS.subList(1, LAYERS.indexOf("io")).stream()
            .map(layer -> "entente." + layer + "..")
            .toArray(String[]::new);

    @ArchTest
    static final ArchRule EVERY_PACKAGE_IS_A_LAYER = ArchRuleDefinition.classes()
            .that()
            .resideOutsideOfPackage("entente")
            .should()
            .resideInAnyPackage(
                    LAYERS.stream().map(layer -> "entente." + layer + "..").toArray(String[]::new));

    /** Each package is a slice of its own, so a package and its sub-package may not use each other either. */
    @ArchTest
    static final ArchRule NO_PACKAGES_FORM_A_CYCLE =
            SlicesRuleDefinition.slices().matching("entente.(**)").should().beFreeOfCycles();

    /** The core returns messages. They are put into words at the edge, in the language of that moment. */
    @ArchTest
    static final ArchRule THE_CORE_WORDS_NOTHING = noClassesIn(CORE)
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(Text.class, Numbers.class, Language.class)
            .orShould()
            .accessTargetWhere(DescribedPredicate.describe(
                    "the target is Message.text",
                    access -> access.getTargetOwner().isEquivalentTo(Message.class)
                            && access.getName().equals("text")));

    @ArchTest
    static final ArchRule THE_NEGOTIATION_NEEDS_NO_WINDOW =
            noClassesIn("entente.negotiation..").should().dependOnClassesThat().resideInAPackage("javafx..");

    @ArchTest
    static final ArchRule THE_AUDIT_READS_NO_CHARGES = noClassesIn("entente.model.audit..")
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(Charge.class, Charges.class, Totals.class);

    @ArchTest
    static final ArchRule LP_KNOWS_NOTHING_OF_ENERGY = noClassesIn("entente.lp..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("entente.project..", "entente.text..");

    @ArchTest
    static final ArchRule THE_AUDIT_STANDS_APART = noClassesIn("entente.model.audit..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("entente.model.formulation..", "entente.lp..");

    @ArchTest
    static final ArchRule FRONT_ENDS_HOLD_NO_MODELLING = noClassesIn("entente.cli..", "entente.ui..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("entente.model.formulation..");

    @ArchTest
    static final ArchRule ONLY_THE_WINDOW_TOUCHES_JAVAFX = ArchRuleDefinition.noClasses()
            .that()
            .resideOutsideOfPackages("entente.ui..", "entente.present.diagram..", "entente.report..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("javafx..");

    /** The points and boxes of a diagram, which the report draws too, are plain arithmetic, which needs no display. */
    @ArchTest
    static final ArchRule DIAGRAMS_TAKE_ONLY_GEOMETRY_FROM_JAVAFX = noClassesIn(
                    "entente.present.diagram..", "entente.report..")
            .should()
            .dependOnClassesThat()
            .haveNameMatching("javafx\\.(?!geometry\\.(Point|Rectangle)2D$).*");

    private ArchitectureTest() {}

    private static GivenClassesConjunction noClassesIn(String... packages) {
        return ArchRuleDefinition.noClasses().that().resideInAnyPackage(packages);
    }

    @ArchTest
    static void dataFlowsOneWay(JavaClasses classes) {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            var later = LAYERS.stream()
                    .skip(i + 1L)
                    .map(layer -> "entente." + layer + "..")
                    .toArray(String[]::new);
            noClassesIn("entente." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(classes);
        }
    }
}
