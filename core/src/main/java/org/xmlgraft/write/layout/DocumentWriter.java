package org.xmlgraft.write.layout;

import java.util.List;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;

/**
 * Writes the children of the document, with the original's DOCTYPE and space between them. No tree
 * holds that space, so a node that is added here always gets a line of its own.
 */
final class DocumentWriter {
  /** Holds the place of the DOCTYPE in the space between nodes. No XML text has this character. */
  private static final String DOCTYPE = "\uFFFF";

  private final WritingContext writing;
  private final ParsedOriginal original;
  private final StringBuilder out;
  private final NodeWriter nodes;
  private final String docType;

  DocumentWriter(WritingContext writing, NodeWriter nodes) {
    this.writing = writing;
    this.original = writing.original();
    this.out = writing.out();
    this.nodes = nodes;
    docType = writing.docType().spell(writing);
  }

  /** Writes all that follows the XML declaration, which in the original ends at this index. */
  void write(int from) {
    Recording tree = writing.tree().nodes();
    boolean isDocument = writing.tree().properties().isDocument();
    writing.partners().enter(0);
    Stretch rest =
        new Stretch(1, tree.size(), 1, original.nodes().size(), from, original.text().length());
    while (true) {
      Stretch stretch = Stretch.within(rest, writing);
      boolean isLast = stretch.end() == tree.size();
      String space = spaceOf(stretch, isDocument);
      String lineEnd = writing.neighbours().lineEndNear(stretch.from());
      if (isLast) {
        for (int node : stretch.markup(writing)) {
          out.append(lineEnd);
          nodes.write(node);
        }
        out.append(space);
        return;
      }
      if (tree.kind(stretch.end()) == Aspect.ELEMENT
          && original.docTypeEnd() == 0
          && !docType.isEmpty()) {
        space += (startsLine(space) ? "" : lineEnd) + DOCTYPE + lineEnd;
      }
      writeBeforeNode(stretch.markup(writing), space, lineEnd);
      nodes.write(stretch.end());
      rest = rest.after(stretch, writing);
    }
  }

  /**
   * Writes added nodes at the end of the space, or before the DOCTYPE if the tree has them there.
   */
  private void writeBeforeNode(int[] added, String space, String lineEnd) {
    int done = 0;
    for (int node : added) {
      boolean staysAhead = writing.tree().precedesDocType(node) && space.contains(DOCTYPE);
      int at = staysAhead ? space.indexOf(DOCTYPE) : space.length();
      out.append(space.substring(done, at).replace(DOCTYPE, docType));
      out.append(startsLine("") ? "" : lineEnd);
      nodes.write(node);
      out.append(lineEnd);
      done = at;
    }
    out.append(space.substring(done).replace(DOCTYPE, docType));
  }

  private String spaceOf(Stretch stretch, boolean isDocument) {
    // An element alone replaces only the root.
    int[] removed = isDocument ? stretch.oldMarkup(writing) : new int[0];
    List<String> pieces = stretch.rawAround(removed, writing);
    markDocType(pieces, stretch, removed);
    boolean startsFile = startsLine("");
    StringBuilder space = new StringBuilder(pieces.get(0));
    for (String next : pieces.subList(1, pieces.size())) {
      if (writing.options().indentsChanges()) {
        Lines.joinWithoutLine(space, next, startsFile);
      } else {
        space.append(next);
      }
    }
    int at = docType.isEmpty() ? space.indexOf(DOCTYPE) : -1;
    if (at >= 0) {
      String after = space.substring(at + 1);
      space.setLength(at);
      Lines.joinWithoutLine(space, after, startsFile);
    }
    return space.toString();
  }

  private void markDocType(List<String> pieces, Stretch stretch, int[] removed) {
    for (int i = 0; i < pieces.size() && original.docTypeEnd() > 0; i++) {
      String piece = pieces.get(i);
      int start = i == 0 ? stretch.from() : original.end(removed[i - 1]);
      int from = original.docTypeStart() - start;
      if (from >= 0 && from < piece.length()) {
        pieces.set(
            i, piece.substring(0, from) + DOCTYPE + piece.substring(original.docTypeEnd() - start));
      }
    }
  }

  /** Whether a line starts after the output so far and this text. */
  private boolean startsLine(String text) {
    CharSequence last = text.isEmpty() ? out : ">" + text;
    return Lines.indentationBefore(last, last.length()) != null;
  }
}
