package org.netlife.solver;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.netlife.solver.internal.graph.AudiencePrices;
import org.netlife.solver.internal.graph.Frontiers;
import org.netlife.solver.internal.graph.LinkPrices;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.MinimumEnergyTree;
import org.netlife.solver.internal.graph.Neighbours;
import org.netlife.solver.internal.graph.SessionLinks;
import org.netlife.solver.internal.graph.ShortestPathTree;
import org.netlife.solver.internal.graph.TightLinks;
import org.netlife.solver.internal.graph.TinyTrees;
import org.netlife.solver.internal.graph.Transmission;
import org.netlife.solver.internal.graph.Transmissions;
import org.netlife.solver.internal.graph.TreePrices;
import org.netlife.solver.internal.model.ResourceModel;
import org.netlife.solver.internal.solve.Methods;

class ArchitectureTest {
  private static final JavaClasses SOLVER =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.netlife.solver");

  @Test
  void theSolverKnowsNeitherEclipseNorFiles() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "java.nio.file..", "java.io..", "java.net..")
        .check(SOLVER);
  }

  @Test
  void ojAlgoStaysBehindTheSeam() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.lp")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.ojalgo..")
        .check(SOLVER);
  }

  @Test
  void theInternalPackagesHaveNoCycleAndNoLooseFile() {
    slices().matching("org.netlife.solver.internal.(**)").should().beFreeOfCycles().check(SOLVER);
    noClasses().should().resideInAPackage("org.netlife.solver.internal").check(SOLVER);
  }

  @Test
  void methodsKnowNothingOfEachOther() {
    slices().matching("..internal.method.(*)").should().notDependOnEachOther().check(SOLVER);
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.method.*")
        .and(not(belongToAnyOf(Methods.class)))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal.method.*")
        .check(SOLVER);
  }

  /** docs/solver.md names what is shared. */
  @Test
  void theCheckSharesOnlyTheseGraphAlgorithmsWithTheSearches() {
    noClasses()
        .that()
        .resideInAPackage("..internal.check")
        .should()
        .dependOnClassesThat(
            resideInAPackage("..solver.internal..")
                .and(not(resideInAnyPackage("..check", "..claim", "..progress")))
                .and(
                    not(
                        belongToAnyOf(
                            SessionLinks.class,
                            Transmission.class,
                            Transmissions.class,
                            AudiencePrices.class,
                            TinyTrees.class,
                            Links.class,
                            Neighbours.class,
                            Frontiers.class,
                            LinkPrices.class,
                            TreePrices.class,
                            ShortestPathTree.class,
                            TightLinks.class,
                            MinimumEnergyTree.class))))
        .check(SOLVER);
  }

  @Test
  void noSearchUsesTheCheck() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..internal.check", "..internal.result")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal.check")
        .check(SOLVER);
  }

  @Test
  void aClaimIsPlainData() {
    noClasses()
        .that()
        .resideInAPackage("..internal.claim")
        .should()
        .dependOnClassesThat(
            resideInAPackage("..solver.internal..").and(not(resideInAPackage("..claim"))))
        .check(SOLVER);
  }

  @Test
  void theSearchesReadRadiosAndBatteriesOnlyThroughTheResourceModel() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..internal.model",
            "..internal.master..",
            "..internal.tree",
            "..internal.topology",
            "..internal.method.*")
        .and(not(belongToAnyOf(ResourceModel.class)))
        .should()
        .callMethod(Node.class, "radio")
        .orShould()
        .callMethod(Node.class, "battery")
        .check(SOLVER);
  }

  @Test
  void noStaticFieldCanBeReassigned() {
    fields().that().areStatic().should().beFinal().check(SOLVER);
  }
}
