package org.xmlgraft.it.writing;

import java.util.List;
import java.util.Random;

/** Makes small documents that use every freedom of layout, from few names so that much is alike. */
final class RandomLayout {
  private static final String SUBSET =
      "<!ENTITY t 'te]]xt'><!ENTITY m 'x<b k=\"&t;\">in</b>y<!--c-->'><!ENTITY none ''>\r\n"
          + "<!ATTLIST b d CDATA 'on' l NMTOKENS #IMPLIED><!ATTLIST c xmlns:q CDATA 'urn:v'>";

  private final Random random;
  private final boolean hasEntities;
  private final StringBuilder xml = new StringBuilder();

  private RandomLayout(Random random) {
    this.random = random;
    hasEntities = random.nextInt(3) == 0;
  }

  /** Returns a document whose declaration, if it has one, names this encoding. */
  static String document(Random random, String encoding) {
    RandomLayout layout = new RandomLayout(random);
    StringBuilder xml = layout.xml;
    if (!encoding.equals("UTF-8") || random.nextBoolean()) {
      xml.append("<?xml version='1.0'  encoding=\"").append(encoding).append("\" ?>");
    }
    layout.outside();
    xml.append(
        layout.hasEntities
            ? "<!DOCTYPE a [" + SUBSET + "]>"
            : layout.pick("", "", "<!DOCTYPE a >"));
    layout.outside();
    layout.element(3, " xmlns:p='urn:u'");
    layout.outside();
    return xml.toString();
  }

  private void outside() {
    xml.append(pick("", "\n", "\r\n\r\n"))
        .append(pick("", "", "<!-- c\r\n-->", "<?p?>"))
        .append(pick("", " \n"));
  }

  private void element(int depth, String declaration) {
    String name = pick("a", "b", "c", "p:a");
    xml.append('<')
        .append(name)
        .append(declaration)
        .append(pick("", "", "", " xmlns='urn:u'", " xmlns=''"));
    for (String attribute : List.of("l", "p:k", "k")) {
      if (random.nextInt(3) == 0) {
        String quote = pick("'", "\"");
        xml.append(pick(" ", "\r\n  ")).append(attribute).append(pick("=", " = ")).append(quote);
        for (int i = random.nextInt(3); i > 0; i--) {
          xml.append(
              pick("v", " ", "\r\n", "\r", "\t", "&#10;", "&quot;", ">", "é", entity("&t;")));
        }
        xml.append(quote);
      }
    }
    xml.append(pick("", "", " ", "\n"));
    if (random.nextInt(6) == 0) {
      xml.append("/>");
      return;
    }
    xml.append('>');
    boolean isMixed = depth == 0 || random.nextBoolean();
    for (int i = depth == 0 ? 0 : random.nextInt(5); i > 0; i--) {
      text(isMixed);
      if (random.nextInt(5) == 0) {
        xml.append(pick("<!--c-->", "<!--\r\n-->", "<?p  d ?>"));
      } else {
        element(depth - 1, pick("", "", "", " xmlns:p='urn:u'", " xmlns:p=\"urn:v\""));
      }
    }
    text(isMixed);
    xml.append("</").append(name).append(pick(">", ">", " >"));
  }

  private void text(boolean isMixed) {
    xml.append(isMixed ? "" : pick("\n  ", "\r\n\t", "\n\n "));
    for (int i = isMixed ? random.nextInt(4) : 0; i > 0; i--) {
      String piece =
          pick(
              "x",
              "]",
              "]]",
              ">",
              "\n",
              "\r",
              "\r\n",
              "é",
              "&#13;",
              "&#x1F600;",
              "&lt;",
              "<![CDATA[]]>",
              "<![CDATA[<]]]]>",
              "<![CDATA[>\r\n]]>",
              entity("&t;"),
              entity("&m;"),
              entity("&none;"));
      xml.append(piece.equals(">") && xml.toString().endsWith("]]") ? "&gt;" : piece);
    }
  }

  private String entity(String reference) {
    return hasEntities ? reference : "y";
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
