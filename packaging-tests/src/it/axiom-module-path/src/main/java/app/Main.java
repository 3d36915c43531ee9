package app;

import javax.xml.stream.XMLInputFactory;
import org.apache.axiom.om.OMElement;
import org.xmlgraft.Xml;

/** Axiom's automatic modules resolve, and the JDK's parser is still the default for StAX. */
public final class Main {
  public static void main(String[] args) {
    String xml = Xml.from(Xml.parse("<a>b</a>").to(OMElement.class)).asString();
    if (!xml.equals("<a>b</a>")) {
      throw new AssertionError(xml);
    }
    Class<?> parser = XMLInputFactory.newFactory().getClass();
    if (!"java.xml".equals(parser.getModule().getName())) {
      throw new AssertionError("The StAX parser is " + parser);
    }
  }
}
