package org.xmlgraft.dom4j;

import java.util.List;
import org.dom4j.io.SAXReader;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xmlgraft.dropin.ParserSettings;

/** What the parser that dom4j makes by itself would fetch, which depends on dom4j's version. */
final class StockParserAccess {
  private static final List<String> TURNED_OFF = lookUp();

  private StockParserAccess() {}

  static boolean turnsOff(String feature) {
    return TURNED_OFF.contains(feature);
  }

  /** Returns the settings with the features that dom4j turns off, unless the user set them. */
  static ParserSettings completing(ParserSettings users) {
    ParserSettings all = users;
    for (String feature : TURNED_OFF) {
      all = all.withDefault(feature, false);
    }
    return all;
  }

  private static List<String> lookUp() {
    try {
      XMLReader parser = new SAXReader().getXMLReader();
      return ParserSettings.FETCHING.stream()
          .filter(feature -> !ParserSettings.isOn(parser, feature))
          .toList();
    } catch (SAXException e) {
      return ParserSettings.FETCHING;
    }
  }
}
