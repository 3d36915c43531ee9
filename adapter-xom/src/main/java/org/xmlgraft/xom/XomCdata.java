package org.xmlgraft.xom;

import java.io.IOException;
import nu.xom.Builder;
import nu.xom.Node;
import nu.xom.ParsingException;
import nu.xom.Text;

/**
 * Makes and recognises CDATA sections. XOM's class for them is not public, so this has XOM parse
 * one section, and makes the others as copies of it.
 */
final class XomCdata {
  private XomCdata() {}

  static Text section(String text) {
    Text section = (Text) Prototype.SECTION.copy();
    section.setValue(text);
    return section;
  }

  static boolean isSection(Node node) {
    return node.getClass() != Text.class && node.getClass() == Prototype.SECTION.getClass();
  }

  /** Parsed on first use. */
  private static final class Prototype {
    // Typed as a Node, since Text.copy() has another return type before XOM 1.3.
    static final Node SECTION = parse();

    private static Node parse() {
      try {
        Node section =
            new Builder().build("<a><![CDATA[x]]></a>", null).getRootElement().getChild(0);
        return section.copy();
      } catch (ParsingException | IOException e) {
        throw new IllegalStateException("XOM cannot parse a CDATA section", e);
      }
    }
  }
}
