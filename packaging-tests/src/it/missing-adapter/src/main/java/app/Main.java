package app;

import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;

/** With XOM but not its adapter, the error names the artifact to add. */
public final class Main {
  public static void main(String[] args) {
    try {
      Xml.from(new org.jdom2.Element("item")).to(nu.xom.Element.class);
    } catch (XmlException e) {
      if (e.getMessage().contains("org.xmlgraft:xmlgraft-adapter-xom")) {
        return;
      }
      throw e;
    }
    throw new AssertionError("XOM was built without its adapter");
  }
}
