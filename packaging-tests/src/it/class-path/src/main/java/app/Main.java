package app;

import org.xmlgraft.Xml;

/** The service files find both adapters on the class path. */
public final class Main {
  public static void main(String[] args) {
    org.jdom2.Element item = new org.jdom2.Element("item", "s", "urn:shop").setText("tea");
    String xml = Xml.from(item).to(nu.xom.Element.class).toXML();
    if (!xml.equals("<s:item xmlns:s=\"urn:shop\">tea</s:item>")) {
      throw new AssertionError(xml);
    }
  }
}
