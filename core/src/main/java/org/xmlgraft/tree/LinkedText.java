package org.xmlgraft.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NodeKind;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.internal.XmlChars;

/**
 * Text or a CDATA section in a linked tree. Text nodes that an edit brings together stay apart, and
 * are joined when the tree is sent anywhere.
 */
@SuppressWarnings("exports")
public non-sealed class LinkedText extends LinkedNode {
  private String text;
  private TextKind textKind;

  /** Creates mutable text that has no parent. */
  public LinkedText(String text, TextKind kind) {
    super(LinkedRules.looseFor(text));
    this.text = text;
    this.textKind = Objects.requireNonNull(kind, "kind");
  }

  @Override
  public final NodeKind kind() {
    return textKind == TextKind.CDATA ? NodeKind.CDATA : NodeKind.TEXT;
  }

  @Override
  public final @Nullable Name name() {
    return null;
  }

  @Override
  public final String value() {
    return text;
  }

  /** Returns the form of the text. */
  public final TextKind textKind() {
    return textKind;
  }

  /** Replaces the text. */
  public final void setValue(String newText) {
    rules.checkMutable();
    rules.checkCharacters(newText);
    text = newText;
    if (textKind == TextKind.IGNORABLE && !XmlChars.isWhitespace(newText)) {
      textKind = TextKind.PLAIN;
    }
  }
}
