package org.xmlgraft.compare;

import org.xmlgraft.event.AttributeType;

/**
 * How a node was written. A part that does not count has the value that it has in {@link #PLAIN}.
 *
 * @param prefix the prefix of the name
 * @param valuePrefix the prefix of a value that is a QName
 * @param cdata the text with its CDATA sections marked, or empty if it has none
 * @param position the place among the attributes of the element
 */
record Form(
    String prefix,
    String valuePrefix,
    String cdata,
    int position,
    AttributeType type,
    boolean specified) {
  static final Form PLAIN = new Form("", "", "", 0, AttributeType.CDATA, true);

  static Form of(String prefix, String valuePrefix, String cdata) {
    return prefix.isEmpty() && valuePrefix.isEmpty() && cdata.isEmpty()
        ? PLAIN
        : new Form(prefix, valuePrefix, cdata, 0, AttributeType.CDATA, true);
  }
}
