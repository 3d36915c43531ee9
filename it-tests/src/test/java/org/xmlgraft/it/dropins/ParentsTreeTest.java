package org.xmlgraft.it.dropins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jdom2.output.XMLOutputter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.InputSource;
import org.xmlgraft.it.dropins.TestDropIn.Setup;
import org.xmlgraft.it.support.Providers;

/** Without keeping form, a drop-in's tree is its parent's, as the library's own code shows it. */
@ParameterizedClass
@EnumSource(TestDropIn.class)
class ParentsTreeTest {
  private static final String SUBSET =
      """
      <!DOCTYPE r SYSTEM 'r.dtd' [
        <!--about--><!ELEMENT r (b)*><!ELEMENT b ANY>
        <!ATTLIST b kind (x|y) 'x' note CDATA #FIXED 'a b'><!ATTLIST b kind CDATA 'overridden'>
        <!ENTITY % more '<!ELEMENT i ANY>'>%more;
        <!ENTITY gt '&#62;'><!ENTITY part SYSTEM 'sub/part.xml'>
        <!NOTATION n SYSTEM 'n.exe'><!ENTITY image SYSTEM 'a.png' NDATA n>
      ]>
      """;

  private static final List<String> DOCUMENTS =
      List.of(
          "<!DOCTYPE r><r/>",
          SUBSET + "<r>\n <b/>\n <b><![CDATA[ ]]></b></r>",
          "<r>a<![CDATA[b]]>c<b><![CDATA[x]]><![CDATA[y]]></b><b><![CDATA[]]></b></r>",
          "<r><!----><b>\u3000</b>a<?go now?>b</r>",
          "<r xmlns='urn:r' xmlns:p='urn:p'><b xmlns='urn:r' xmlns:p='urn:p'/></r>",
          "<r xmlns:p='urn:p' p:a='1' xml:id='one'/>");

  @TempDir Path folder;
  @Parameter TestDropIn library;

  @Test
  void withEachOption() throws Exception {
    Files.writeString(folder.resolve("r.dtd"), "<!NOTATION m SYSTEM 'm.exe'><!ELEMENT u ANY>");
    List<DropInOption[]> setups = new ArrayList<>();
    setups.add(new DropInOption[0]);
    for (DropInOption option :
        List.of(DropInOption.REFERENCES, DropInOption.NO_BLANK_TEXT, DropInOption.NODE_FACTORY)) {
      if (library.options.contains(option)) {
        setups.add(new DropInOption[] {option});
      }
    }
    for (DropInOption[] options : setups) {
      for (String xml : DOCUMENTS) {
        Setup ours = new Setup(options);
        ours.extras = dropIn -> dropIn.setKeepingForm(false);
        assertEquals(
            shown(read(false, new Setup(options), xml)),
            shown(read(true, ours, xml)),
            List.of(options) + xml);
      }
    }
  }

  /** Otherwise the test above would also pass if form were never kept. */
  @Test
  void formIsKeptByDefault() throws Exception {
    String xml = "<!DOCTYPE r [<!ELEMENT r ANY>]><r xml:id='one'>a<![CDATA[b]]></r>";
    assertNotEquals(shown(read(false, new Setup(), xml)), shown(read(true, new Setup(), xml)));
  }

  private Object read(boolean ours, Setup setup, String xml) throws Exception {
    setup.resolver = Providers.LOCAL;
    InputSource input = new InputSource(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    input.setSystemId(folder.resolve("in.xml").toUri().toString());
    return library.open(ours, setup).read(input);
  }

  /** Returns the library's own text of a tree, its nodes, and what only its getters tell. */
  private String shown(Object tree) throws Exception {
    StringWriter text = new StringWriter();
    if (tree instanceof org.jdom2.Document jdom) {
      new XMLOutputter().output(jdom, text);
      jdom.getRootElement()
          .getChildren()
          .forEach(e -> text.append("" + e.getAdditionalNamespaces()));
      jdom.getRootElement().getChildren().stream()
          .flatMap(e -> e.getAttributes().stream())
          .forEach(a -> text.append("" + a.getAttributeType()));
      text.append(
          jdom.hasRootElement() && jdom.getDocType() != null
              ? jdom.getDocType().getInternalSubset()
              : "");
    } else if (tree instanceof nu.xom.Document xom) {
      text.append(xom.toXML());
      xom.getRootElement()
          .getChildElements()
          .forEach(e -> text.append("" + e.getNamespaceDeclarationCount()));
      xom.query("//@kind").forEach(a -> text.append("" + ((nu.xom.Attribute) a).getType()));
    } else if (tree instanceof org.dom4j.Document dom4j) {
      text.append(dom4j.asXML());
    } else {
      org.w3c.dom.Document dom = (org.w3c.dom.Document) tree;
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(dom), new StreamResult(text));
      text.append("" + dom.getElementById("one"));
    }
    return text + library.model.outline(tree);
  }
}
