package app;

import org.xmlgraft.Xml;

/** Requiring the adapters is enough to read core and both libraries as modules. */
public final class Main {
  public static void main(String[] args) {
    if (!"org.xmlgraft".equals(Xml.class.getModule().getName())) {
      throw new AssertionError("core is in " + Xml.class.getModule());
    }
    org.jdom2.Document order =
        Xml.parse("<order n='1'>tea</order>").to(org.jdom2.Document.class);
    String xml = Xml.from(order).to(nu.xom.Document.class).getRootElement().toXML();
    if (!xml.equals("<order n=\"1\">tea</order>")) {
      throw new AssertionError(xml);
    }
  }
}
