package org.xmlgraft.write.layout;

import org.xmlgraft.write.rules.WritingRules;

/**
 * What the writers of one document share.
 *
 * @param tree the document to write
 * @param docType the DOCTYPE of the output
 * @param copiesFreely whether raw text of the original means the same in the output: the DOCTYPE
 *     and XML version are the same, and the encoding has all its characters
 * @param out the text so far
 */
record WritingContext(
    LayoutOptions options,
    ParsedOriginal original,
    RecordedDocument tree,
    Partners partners,
    OutputDocType docType,
    WritingRules rules,
    Tokenizer tokenizer,
    NeighbourStyles neighbours,
    boolean copiesFreely,
    StringBuilder out) {

  /** Returns a range of the original's text. */
  String raw(int from, int to) {
    return original.text().substring(from, to);
  }

  /** Returns the original's node whose text gives a node its layout, or {@link Partners#NONE}. */
  int modelOf(int node) {
    int old = partners.of(node);
    return original.isWritten(old) ? old : Partners.NONE;
  }
}
