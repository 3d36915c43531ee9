package org.xmlgraft.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Makes documents of a few common shapes from a fixed seed. */
final class Generator {
  private static final List<String> WORDS =
      List.of(
          "the",
          "orchard",
          "of",
          "quince",
          "and",
          "pear",
          "was",
          "grafted",
          "in",
          "early",
          "spring",
          "rootstock",
          "scion",
          "with",
          "a",
          "knife",
          "crème",
          "bark",
          "wax",
          "bud");

  private final Random random = new Random(1);

  /** Indented data with short values and two namespaces. */
  String records(int count) {
    StringBuilder xml =
        new StringBuilder("<orders xmlns=\"urn:example:orders\" xmlns:tax=\"urn:example:tax\">\n");
    for (int i = 0; i < count; i++) {
      xml.append("  <order id=\"o" + i + "\" state=\"" + words(1) + "\">\n")
          .append("    <customer>" + words(2) + "</customer>\n")
          .append("    <item tax:rate=\"" + random.nextInt(25) + "\">\n")
          .append("      <title>" + words(4) + "</title>\n")
          .append("      <price>" + random.nextInt(10_000) + "</price>\n")
          .append("    </item>\n")
          .append(i % 10 == 0 ? "    <!-- " + words(5) + " -->\n" : "")
          .append("  </order>\n");
    }
    return xml.append("</orders>\n").toString();
  }

  /** Mixed content with long text, references and characters beyond Latin-1. */
  String prose(int paragraphs) {
    StringBuilder xml = new StringBuilder("<book xml:lang=\"en\">\n");
    for (int i = 0; i < paragraphs; i++) {
      xml.append("<p>" + words(30) + " <em>" + words(2) + "</em> &amp; " + words(25))
          .append(i % 4 == 0 ? " “" + words(6) + "”" : "")
          .append(i % 50 == 0 ? "<code><![CDATA[a < b]]></code>" : "")
          .append("</p>\n");
    }
    return xml.append("</book>\n").toString();
  }

  /** Dense markup that is mostly attributes. */
  String cells(int rows) {
    StringBuilder xml = new StringBuilder("<sheet xmlns=\"urn:example:sheet\">");
    for (int row = 0; row < rows; row++) {
      xml.append("<row n=\"" + row + "\">");
      for (char column = 'A'; column <= 'L'; column++) {
        xml.append("<cell at=\"" + column + row + "\" style=\"" + random.nextInt(9) + "\"")
            .append(" value=\"" + random.nextInt(100_000) + "\"/>");
      }
      xml.append("</row>");
    }
    return xml.append("</sheet>").toString();
  }

  /** Elements of one name that all differ. */
  String siblings(int count) {
    StringBuilder xml = new StringBuilder("<list>");
    for (int i = 0; i < count; i++) {
      xml.append("<entry n=\"" + i + "\">" + words(2) + "</entry>");
    }
    return xml.append("</list>").toString();
  }

  /** Records whose DOCTYPE declares their elements, a default value and an entity that all use. */
  String recordsWithSubset(int count) {
    String docType =
        """
        <!DOCTYPE orders [
          <!ELEMENT orders (order*)>
          <!ELEMENT order (customer, item)>
          <!ATTLIST order id ID #REQUIRED state CDATA #IMPLIED currency CDATA "EUR">
          <!ENTITY firm "Quince and Pear">
        ]>
        """;
    return docType + records(count).replace("</customer>", " of &firm;</customer>");
  }

  /** Elements that all have different names, which no table of names can help with. */
  String distinctNames(int count) {
    StringBuilder xml = new StringBuilder("<settings>\n");
    for (int i = 0; i < count; i++) {
      xml.append("  <key" + i + '>' + words(2) + "</key" + i + ">\n");
    }
    return xml.append("</settings>\n").toString();
  }

  /** One text of this many lines. */
  String longText(int lines) {
    StringBuilder xml = new StringBuilder("<text>");
    for (int i = 0; i < lines; i++) {
      xml.append(words(12)).append('\n');
    }
    return xml.append("</text>").toString();
  }

  private String words(int count) {
    return random
        .ints(count, 0, WORDS.size())
        .mapToObj(WORDS::get)
        .collect(Collectors.joining(" "));
  }
}
