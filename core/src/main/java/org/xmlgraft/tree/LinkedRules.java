package org.xmlgraft.tree;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.internal.BindingRules;
import org.xmlgraft.internal.XmlChars;

/**
 * The settings of one linked tree, and the checks on edits that follow from them. Every node refers
 * to its rules, so that an edit need not climb to the root to find them.
 */
record LinkedRules(boolean mutable, boolean numbered, XmlVersion version) {
  /** The rules of a node that was made by hand and is in no tree. */
  static final LinkedRules LOOSE = new LinkedRules(true, false, XmlVersion.XML_1_0);

  private static final LinkedRules LOOSE_11 = new LinkedRules(true, false, XmlVersion.XML_1_1);

  /** Returns the rules for a new node with this text: XML 1.0 if that will do. */
  static LinkedRules looseFor(String text) {
    if (XmlChars.indexOfForbidden(text, 0, false) < 0) {
      return LOOSE;
    }
    LOOSE_11.checkCharacters(text);
    return LOOSE_11;
  }

  static void refuse(@Nullable String problem) {
    if (problem != null) {
      throw new XmlException(Kind.ILL_FORMED, problem, "");
    }
  }

  void checkMutable() {
    if (!mutable) {
      throw new UnsupportedOperationException(
          "The tree is immutable. Edit a copy: Xml.from(tree).to(LinkedDocument.class)");
    }
  }

  void checkCharacters(String text) {
    int forbidden = XmlChars.indexOfForbidden(text, 0, version == XmlVersion.XML_1_1);
    if (forbidden >= 0) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "XML %s forbids the character %s."
              .formatted(version.number(), XmlChars.describe(text.charAt(forbidden))),
          "Remove it.");
    }
  }

  /** Refuses a prefix and URI that no document of this version could bind. */
  void checkBinding(String prefix, String uri) {
    BindingRules.Fault fault = BindingRules.faultOf(prefix, uri, version == XmlVersion.XML_1_1);
    if (fault != null) {
      throw new XmlException(Kind.ILL_FORMED, fault.reason(), fault.remedy());
    }
  }

  /** Refuses a name that this version cannot write, or whose namespace is unknown. */
  void checkName(Name name) {
    if (!name.isResolved() || (name.uri().isEmpty() && !name.prefix().isEmpty())) {
      throw new XmlException(
          XmlException.Kind.ILL_FORMED,
          "The namespace of %s is unknown.".formatted(name.qualifiedName()),
          "Use Name.of(uri, localName, prefix).");
    }
    checkBinding(name.prefix(), name.uri());
  }

  /** Refuses a subtree that these rules do not allow. It changes nothing. */
  void checkSubtree(LinkedNode top) {
    if (version != XmlVersion.XML_1_1 && top.rules.version == XmlVersion.XML_1_1) {
      top.forEachInOrder(node -> node.checkAgainst(this));
    }
  }

  /** Puts a subtree under these rules. */
  void adopt(LinkedNode top) {
    if (!equals(top.rules)) {
      top.forEachInOrder(node -> node.rules = this);
    }
  }
}
