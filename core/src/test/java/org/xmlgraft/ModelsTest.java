package org.xmlgraft;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.xmlgraft.event.XmlException;

class ModelsTest {
  @Test
  void sendsInputThatIsNoTreeToXmlRead() {
    for (Object input : List.of(new byte[0], new StringReader("<a/>"))) {
      XmlException e = assertThrows(XmlException.class, () -> Xml.from(input));
      assertTrue(e.problem().endsWith("Pass it to Xml.read first."), e.problem());
    }
  }
}
