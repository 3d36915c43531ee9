package org.xmlgraft.internal;

import org.jspecify.annotations.Nullable;

/** Checks the rules of XML for comments, processing instructions, and names outside tags. */
public final class Markup {
  private Markup() {}

  /** Returns why XML cannot have this comment, or null if it can. */
  public static @Nullable String problemWithComment(String text) {
    return text.contains("--") || text.endsWith("-")
        ? "A comment cannot hold \"--\" or end with \"-\". Put a space after the hyphen."
        : null;
  }

  /** Returns why XML cannot have this processing instruction, or null if it can. */
  public static @Nullable String problemWithInstruction(String target, String data) {
    if (!XmlChars.isName(target) || target.equalsIgnoreCase("xml")) {
      return "\""
          + target
          + "\" cannot be the target of a processing instruction. Use a name other than xml.";
    }
    return data.contains("?>")
        ? "The processing instruction " + target + " holds \"?>\", which would end it. Remove that."
        : null;
  }

  /** Returns why a document with namespaces cannot give this name to such a thing, or null. */
  public static @Nullable String problemWithColon(String thing, String name) {
    return name.indexOf(':') >= 0
        ? "The name of the "
            + thing
            + " "
            + name
            + " has a colon, which XML namespaces forbid. Rename it."
        : null;
  }

  /** Returns the name of the attribute that declares a prefix. */
  public static String attributeDeclaring(String prefix) {
    return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
  }

  /**
   * Returns the prefix that an attribute of this name declares, or null if it is no declaration.
   */
  public static @Nullable String prefixDeclaredBy(String attributeName) {
    if (attributeName.isEmpty()
        || attributeName.charAt(0) != 'x'
        || !attributeName.startsWith("xmlns")) {
      return null;
    }
    int length = "xmlns".length();
    if (attributeName.length() == length) {
      return "";
    }
    return attributeName.charAt(length) == ':' ? attributeName.substring(length + 1) : null;
  }
}
