package org.xmlgraft.compare.record;

import org.xmlgraft.event.AttributeType;

/**
 * How a node was written. A part that does not count has the value that it has in {@link #PLAIN}.
 *
 * @param prefix the prefix of the name
 * @param valuePrefix the prefix of a value that is a QName
 * @param cdata the text with its CDATA sections marked, or empty if it has none
 * @param position the place among the attributes of the element
 * @param type the type of an attribute
 * @param specified whether an attribute was written out
 */
public record Form(
    String prefix,
    String valuePrefix,
    String cdata,
    int position,
    AttributeType type,
    boolean specified) {
  /** The form of a node about whose spelling nothing counts. */
  public static final Form PLAIN = new Form("", "", "", 0, AttributeType.CDATA, true);

  /** Returns the form of a node that is not an attribute. */
  public static Form of(String prefix, String valuePrefix, String cdata) {
    return prefix.isEmpty() && valuePrefix.isEmpty() && cdata.isEmpty()
        ? PLAIN
        : new Form(prefix, valuePrefix, cdata, 0, AttributeType.CDATA, true);
  }
}
