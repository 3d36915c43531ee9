package org.xmlgraft.it.dropins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.xmlgraft.it.dropins.TestDropIn.Reading;
import org.xmlgraft.it.dropins.TestDropIn.Setup;
import org.xmlgraft.it.support.LocalServer;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;

/** What a drop-in opens, shown with local files and a loopback server that counts requests. */
@ParameterizedClass
@EnumSource(TestDropIn.class)
class DropInAccessTest {
  private static final Map<String, String> RESOURCES =
      Map.of(
          "r.dtd", "<!ELEMENT r ANY><!ATTLIST r from CDATA 'fetched'>",
          "part.xml", "<b>fetched</b>");
  private static final List<DropInOption> ASKING =
      List.of(
          DropInOption.DTD_VALIDATION,
          DropInOption.SCHEMA,
          DropInOption.XINCLUDE,
          DropInOption.LOADING_DTD);

  @TempDir static Path folder;
  private static LocalServer server;
  private static String web;

  @Parameter TestDropIn library;

  @BeforeAll
  static void serve() throws IOException {
    server = new LocalServer(file -> RESOURCES.getOrDefault(file, " "));
    web = server.url();
    for (Map.Entry<String, String> resource : RESOURCES.entrySet()) {
      Files.writeString(folder.resolve(resource.getKey()), resource.getValue());
    }
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @BeforeEach
  void forgetRequests() {
    server.requests().clear();
  }

  @Test
  void nothingIsOpenedByDefaultOrForAnOptionThatDoesNotAsk() throws Exception {
    List<Setup> setups = new ArrayList<>(List.of(new Setup()));
    library.options.stream()
        .filter(option -> !ASKING.contains(option))
        .forEach(option -> setups.add(new Setup(option)));
    for (Setup setup : setups) {
      Reading reading = library.open(true, setup);
      for (String base : List.of(web, folder.toUri().toString())) {
        for (String xml :
            List.of(dtd(base), entity(base), parameter(base), include(base), hint(base))) {
          assertFalse(outcome(reading, xml).contains("fetched"), setup.options + xml);
        }
      }
    }
    assertEquals(0, server.requests().size());
  }

  @Test
  void unreadEntityIsKeptOrRefused() throws Exception {
    assertEquals(
        library.model.holds(TestModel.Content.ENTITY_REFERENCES) ? "<r>&x;</>" : "refused",
        outcome(library.open(true, new Setup()), entity(web)));
  }

  @Test
  void resolverAsks() throws Exception {
    Setup setup = new Setup();
    setup.resolver = (publicId, systemId) -> null;
    assertFetches(setup, entity(web));
  }

  @Test
  void validationAsks() throws Exception {
    assertFetches(new Setup(DropInOption.DTD_VALIDATION), dtd(web));
  }

  @Test
  void xincludeAsks() throws Exception {
    assertFetches(new Setup(DropInOption.XINCLUDE), include(web));
  }

  @Test
  void featureAsksWhereTheDropInSeesItSet() throws Exception {
    Setup setup = new Setup(DropInOption.LOADING_DTD);
    if (library == TestDropIn.XOM) {
      // XOM has only the parser, in which the feature is on from the start.
      assertEquals("<r></>", outcome(library.open(true, setup), dtd(web)));
      assertEquals(0, server.requests().size());
    } else {
      assertFetches(setup, dtd(web));
    }
  }

  @Test
  void readOptionsAsk() throws Exception {
    assertFetches(allowing(ExternalAccess.ANY, new Setup()), dtd(web));
  }

  @Test
  void narrowerAccessInTheReadOptionsStands() throws Exception {
    Setup setup = allowing(ExternalAccess.INPUT_FOLDER, new Setup(DropInOption.LOADING_DTD));
    assertEquals("<r></>", outcome(library.open(true, setup), dtd(web)));
    assertEquals(0, server.requests().size());
  }

  @Test
  void featureThatIsOffStaysOff() throws Exception {
    Setup resolving = new Setup();
    resolving.resolver = (publicId, systemId) -> null;
    for (Setup setup : List.of(resolving, allowing(ExternalAccess.ANY, new Setup()))) {
      setup.moreFeatures.put(TestDropIn.EXTERNAL_ENTITIES, false);
      assertFalse(outcome(library.open(true, setup), entity(web)).contains("fetched"));
    }
    assertEquals(0, server.requests().size());
  }

  @Test
  void entityThatIsNotExpandedIsNotOpened() throws Exception {
    assumeTrue(library.options.contains(DropInOption.REFERENCES));
    Setup setup = new Setup(DropInOption.REFERENCES);
    setup.resolver = (publicId, systemId) -> null;
    assertEquals("<r>&x;</>", outcome(library.open(true, setup), entity(web)));
    assertEquals(0, server.requests().size());
  }

  @Test
  void restrictedProtocolsStayRestricted() throws Exception {
    for (String allowed : List.of("", "file")) {
      Setup setup = new Setup(DropInOption.DTD_VALIDATION);
      setup.moreProperties.put(XMLConstants.ACCESS_EXTERNAL_DTD, allowed);
      Reading reading = library.open(true, setup);
      assertEquals("refused", outcome(reading, dtd(web)));
      assertEquals(
          allowed.isEmpty() ? "refused" : "<r @from=fetched></>",
          outcome(reading, dtd(folder.toUri().toString())));
    }
    assertEquals(0, server.requests().size());
  }

  @Test
  void protocolsAreRestrictedWithoutValidationToo() throws Exception {
    Setup setup = new Setup(DropInOption.LOADING_DTD);
    setup.resolver = (publicId, systemId) -> null;
    setup.moreProperties.put(XMLConstants.ACCESS_EXTERNAL_DTD, "jar, FILE");
    Reading reading = library.open(true, setup);
    assertEquals("refused", outcome(reading, dtd(web)));
    assertEquals("<r @from=fetched></>", outcome(reading, dtd(folder.toUri().toString())));
    assertEquals(0, server.requests().size());
  }

  @Test
  void disallowedDoctypeOpensNothing() throws Exception {
    Setup setup = new Setup(DropInOption.NO_DOCTYPE, DropInOption.LOADING_DTD);
    setup.resolver = (publicId, systemId) -> null;
    Reading reading = library.open(true, setup);
    assertEquals("refused", outcome(reading, dtd(web)));
    assertEquals("refused", outcome(reading, parameter(web)));
    assertEquals(0, server.requests().size());
  }

  @Test
  void parameterEntitiesCanBeTurnedOffAlone() throws Exception {
    Setup setup = new Setup(DropInOption.LOADING_DTD);
    setup.resolver = (publicId, systemId) -> null;
    setup.moreFeatures.put("http://xml.org/sax/features/external-parameter-entities", false);
    assertEquals("<r></>", outcome(library.open(true, setup), parameter(web)));
    assertFetches(setup, entity(web));
  }

  @Test
  void noAccessRefusesEvenWhenNothingAsks() throws Exception {
    Setup setup = new Setup();
    setup.moreProperties.put(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    Reading reading = library.open(true, setup);
    Exception refusal =
        assertThrows(library.refusal, () -> reading.read(DropInContractTest.input(entity(web))));
    assertTrue(refusal.getMessage().contains("accessExternalDTD"));
    assertEquals(0, server.requests().size());
  }

  private void assertFetches(Setup setup, String xml) throws Exception {
    assertTrue(outcome(library.open(true, setup), xml).contains("fetched"));
    assertEquals(1, server.requests().size());
  }

  private String outcome(Reading reading, String xml) {
    try {
      return library.model.outline(reading.read(DropInContractTest.input(xml)));
    } catch (Exception e) {
      assertTrue(library.refusal.isInstance(e), e::toString);
      return "refused";
    }
  }

  private static Setup allowing(ExternalAccess access, Setup setup) {
    setup.extras =
        dropIn -> dropIn.setReadOptions(ReadOptions.defaults().withExternalAccess(access));
    return setup;
  }

  private static String dtd(String base) {
    return "<!DOCTYPE r SYSTEM '" + base + "r.dtd'><r/>";
  }

  private static String entity(String base) {
    return "<!DOCTYPE r [<!ENTITY x SYSTEM '" + base + "part.xml'>]><r>&x;</r>";
  }

  private static String parameter(String base) {
    return "<!DOCTYPE r [<!ENTITY % d SYSTEM '" + base + "r.dtd'>%d;]><r/>";
  }

  private static String include(String base) {
    return "<r xmlns:x='http://www.w3.org/2001/XInclude'><x:include href='%spart.xml'/></r>"
        .formatted(base);
  }

  private static String hint(String base) {
    return "<r xmlns:s='%s' s:noNamespaceSchemaLocation='%sr.xsd'/>"
        .formatted(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, base);
  }
}
