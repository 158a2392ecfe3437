package org.netlife.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.dsl.compile.CheckedModel;
import org.netlife.dsl.net.Idle;
import org.netlife.dsl.net.LevelByStrength;
import org.netlife.dsl.net.Model;
import org.netlife.dsl.net.NetFactory;
import org.netlife.dsl.net.NetPackage;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.RadioBlock;
import org.netlife.dsl.net.Range;
import org.netlife.dsl.net.SessionRate;
import org.netlife.dsl.net.SessionStatement;
import org.netlife.dsl.radio.ReadyRadio;
import org.netlife.dsl.syntax.Wording;

/** The language as a program sees it that knows only EMF. */
class EmfModelTest {
  private static final String FARM =
      """
      param cell = 2 x 2500 mAh at 1.5 V
      param packet = 32 B every hour
      param week = 6 days
      network Farm {
        radio using cc2420 { range 20 m }
        node barn at (0, 0) mains using first_order
        node gate at (10, 0) battery cell
      }
      session daily gather from gate to barn rate 50 B every day
      session weekly unicast from gate to barn rate 1 kB every week
      session hourly broadcast from barn rate packet
      objective life { maximize lifetime sessions daily topology at most 2 }
      """;

  private final ModelChecker checker = Models.CHECKER;

  static List<String> validModels() throws IOException {
    List<String> texts = new ArrayList<>(List.of(FARM));
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".net")).sorted().toList()) {
        texts.add(Files.readString(file));
      }
    }
    assertThat(texts).hasSizeGreaterThan(5);
    return texts;
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("validModels")
  void aValidModelHasNoUnresolvedProxy(String text) throws IOException {
    Resource resource = load(text);

    assertThat(EcoreUtil.UnresolvedProxyCrossReferencer.find(resource)).isEmpty();
    assertThat(resource.getErrors()).isEmpty();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("validModels")
  void checkingChangesNothing(String text) throws IOException {
    Resource resource = load(text);
    List<Notification> changes = new ArrayList<>();
    resource
        .eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                if (change.getEventType() != Notification.RESOLVE) {
                  changes.add(change);
                }
              }
            });

    Models.compiled(checker.check(resource));

    assertThat(changes).isEmpty();
  }

  @Test
  void whatIsCheckedIsTheModelAndNotItsText() throws IOException {
    Resource resource = load(FARM);
    Range range = (Range) modelOf(resource).getNetwork().getRadios().get(0).getSettings().get(0);

    range.getDistance().setNumber("5");

    assertThat(checker.check(resource).diagnostics())
        .map(Diagnostic::code)
        .contains(Code.UNREACHABLE_SINK);
  }

  @Test
  void aModelThatAProgramHasChangedIsCheckedAndSaved() throws IOException {
    Resource resource = load(FARM);
    Quantity power = NetFactory.eINSTANCE.createQuantity();
    power.setNumber("2");
    power.setUnit("mW");
    Idle idle = NetFactory.eINSTANCE.createIdle();
    idle.setPower(power);
    modelOf(resource).getNetwork().getRadios().get(0).getSettings().add(idle);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();

    resource.save(saved, Map.of());

    for (CheckedModel checked :
        List.of(checker.check(resource), Models.check(saved.toString(UTF_8)))) {
      assertThat(Models.compiled(checked).network().nodes().get(1).radio().idlePower())
          .isEqualTo(2e-3);
    }
  }

  @Test
  void aPeriodIsAUnitUnlessAParameterHasItsName() throws IOException {
    Model model = modelOf(load(FARM));
    Quantity day = periodOf(model.getSessions().get(0));

    assertThat(day.getNumber() + " " + day.getUnit()).isEqualTo("1 day");
    assertThat(day.getParameter()).isNull();
    assertThat(periodOf(model.getSessions().get(1)).getParameter())
        .isSameAs(model.getParameters().get(2));
  }

  @Test
  void aReadyMadeRadioIsABlockOfTheLibrary() throws IOException {
    Resource resource = load(FARM);

    RadioBlock base = modelOf(resource).getNetwork().getRadios().get(0).getBase();

    assertThat(base.getName()).isEqualTo("CC2420");
    assertThat(base.getSettings()).filteredOn(LevelByStrength.class::isInstance).hasSize(8);
    assertThat(modelOf(base.eResource()).getNetwork().getRadios())
        .map(RadioBlock::getName)
        .isEqualTo(ReadyRadio.names());
  }

  /** The compiler has no place at which to show a fault of the library. */
  @Test
  void theLibraryIsASoundModel() throws IOException {
    Resource library = modelOf(load(FARM)).getNetwork().getRadios().get(0).getBase().eResource();

    assertThat(checker.check(library).diagnostics())
        .map(Diagnostic::code)
        .containsExactly(Code.NO_OBJECTIVE);
  }

  @Test
  void theLibraryIsNotLoadedForAModelWithItsOwnRadios() throws IOException {
    Resource resource = load("network N { radio r { transmit 1 } node a at (0, 0) mains using r }");

    Models.compiled(checker.check(resource));

    assertThat(resource.getResourceSet().getResources()).containsExactly(resource);
  }

  @Test
  void aCopyWithNoTextIsSavedWithAllItsPacketSettings() throws IOException {
    Resource resource =
        load(
            """
            network N {
              radio { level 1 uJ/packet + 2 uJ/B reaches 9 m receive 1 uJ/packet + 2 uJ/B miss 1 uJ/B + 2 mW
                idle 1 uW + 2 uC at 3 V every 2 s
                mac lora(spreading = 7 .. 9, coding = 4/6, crc = off, header = implicit) }
              radio r { transmit 1 uJ/B + max(1 nJ/B * distance^2, 1 pJ/B * distance^4) }
              default battery 1 Ah at 3 V regulator linear leak 1% every 1 year
              node a regulator 90% node b link a -> b cost 1 uJ/B + 1 uJ/packet receive 1 uJ/B
            }
            """);
    String typed = Wording.of(NodeModelUtils.getNode(modelOf(resource)).getText());
    resource.getContents().set(0, EcoreUtil.copy(modelOf(resource)));
    ByteArrayOutputStream saved = new ByteArrayOutputStream();

    resource.save(saved, Map.of());

    assertThat(Wording.of(saved.toString(UTF_8))).isEqualTo(typed);
  }

  @Test
  void theEcoreFileShipsAndIsThatOfTheClasses() {
    URI ecore = URI.createURI(NetPackage.class.getResource("/model/Net.ecore").toString());

    EPackage shipped =
        (EPackage) new ResourceSetImpl().getResource(ecore, true).getContents().get(0);

    assertThat(shipped.getNsURI()).isEqualTo(NetPackage.eNS_URI);
    assertThat(shipped.getEClassifiers())
        .map(EClassifier::getName)
        .containsExactlyInAnyOrderElementsOf(
            NetPackage.eINSTANCE.getEClassifiers().stream().map(EClassifier::getName).toList());
  }

  private static Quantity periodOf(SessionStatement session) {
    return ((SessionRate) session.getSettings().get(0)).getRate().getPeriod();
  }

  private static Model modelOf(Resource resource) {
    return (Model) resource.getContents().get(0);
  }

  /** As if it lay among the examples, whose data files it may name. */
  private static Resource load(String text) throws IOException {
    URI uri = URI.createFileURI(Path.of("../examples/unsaved.net").toAbsolutePath().toString());
    Resource resource = new ResourceSetImpl().createResource(uri);
    resource.load(new ByteArrayInputStream(text.getBytes(UTF_8)), null);
    return resource;
  }
}
