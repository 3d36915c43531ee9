package app;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringReader;
import java.util.List;
import nu.xom.NodeFactory;
import org.dom4j.dom.DOMDocumentFactory;
import org.jdom2.located.LocatedJDOMFactory;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.dom4j.GraftSaxReader;
import org.xmlgraft.jdom2.GraftSaxBuilder;
import org.xmlgraft.xom.GraftBuilder;
import org.xmlgraft.xom.XomBuilders;

/** The adapters work with the oldest versions of their libraries that the manual names. */
public final class Main {
  private static final String XML =
      """
      <!DOCTYPE r [<!--c--><?p d?><!ELEMENT r ANY><!ATTLIST r a CDATA '&lt;'><!ENTITY e '<b/>'>
        <!NOTATION n SYSTEM 'n'><!ENTITY x SYSTEM 'x.xml'>]>
      <r xmlns='urn:r' xmlns:p='urn:p'>t<![CDATA[<]]>&e;<p:c xmlns:p='urn:p' p:d=''/><!--c--><?p?></r>
      """;

  public static void main(String[] args) throws Exception {
    checkJar(org.jdom2.Document.class, "jdom2-2.0.5.jar");
    checkJar(nu.xom.Document.class, "xom-1.2.10.jar");
    checkJar(org.dom4j.Document.class, "dom4j-1.6.1.jar");
    for (boolean keepsForm : List.of(true, false)) {
      GraftSaxBuilder located = new GraftSaxBuilder(null, null, new LocatedJDOMFactory());
      located.setIgnoringBoundaryWhitespace(true);
      for (GraftSaxBuilder jdom : List.of(new GraftSaxBuilder(), located)) {
        jdom.setKeepingForm(keepsForm);
        checkContent(jdom.build(new StringReader(XML)));
      }
      for (GraftBuilder xom : List.of(new GraftBuilder(), new GraftBuilder(new NodeFactory() {}))) {
        xom.setKeepingForm(keepsForm);
        checkContent(Xml.parse(xom.build(XML, null).toXML()));
      }
      for (GraftSaxReader dom4j :
          List.of(new GraftSaxReader(), new GraftSaxReader(DOMDocumentFactory.getInstance()))) {
        dom4j.setKeepingForm(keepsForm);
        checkContent(dom4j.read(new StringReader(XML)));
      }
    }
    for (Class<?> type :
        List.of(org.jdom2.Document.class, nu.xom.Document.class, org.dom4j.Document.class)) {
      Object tree = Xml.parse(XML).to(type);
      checkContent(tree);
      check(Xml.from(tree).asString().contains("<!NOTATION n"), type + " lost its subset");
      check(Xml.from(tree).asString().contains("<![CDATA[<]]>"), type + " lost its CDATA");
    }
    checkContent(Xml.parse(serialized(Xml.parse(XML).to(org.dom4j.Document.class)).asXML()));
    nu.xom.Element host = new nu.xom.Element("host");
    Xml.parseFragment("a<b/>").build(XomBuilders.under(host));
    check(host.getChildCount() == 2, host.toXML());
    checkResolversGetTheDtd();
  }

  /** Unlike dom4j 2, dom4j 1 reads the external DTD. */
  private static void checkResolversGetTheDtd() throws Exception {
    String xml = "<!DOCTYPE r SYSTEM 'r.dtd'><r/>";
    EntityResolver dtd = (p, s) -> new InputSource(new StringReader("<!ATTLIST r a CDATA 'b'>"));
    GraftSaxReader dom4j = new GraftSaxReader();
    dom4j.setEntityResolver(dtd);
    String value = dom4j.read(new StringReader(xml)).getRootElement().attributeValue("a");
    check("b".equals(value), "dom4j has the default " + value);
    GraftSaxBuilder jdom = new GraftSaxBuilder();
    jdom.setEntityResolver(dtd);
    value = jdom.build(new StringReader(xml)).getRootElement().getAttributeValue("a");
    check("b".equals(value), "JDOM2 has the default " + value);
  }

  private static org.dom4j.Document serialized(org.dom4j.Document document) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(document);
    }
    return (org.dom4j.Document)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  private static void checkJar(Class<?> type, String name) {
    String jar = type.getProtectionDomain().getCodeSource().getLocation().toString();
    check(jar.endsWith(name), type + " comes from " + jar);
  }

  private static void checkContent(Object tree) {
    List<?> differences = Xml.compare(Xml.parse(XML), tree).differences();
    check(differences.isEmpty(), tree.getClass() + " differs: " + differences);
  }

  private static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
