package org.xmlgraft.write.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.write.EmptyTags;
import org.xmlgraft.write.rules.WrittenDocType;

/** Writes one node and its descendants, without recursion. */
final class NodeWriter {
  private final WritingContext writing;
  private final ParsedOriginal original;
  private final Recording nodes;
  private final StringBuilder out;
  private final StreamContext context;
  private final @Nullable WrittenDocType dtd;
  private final StartTagWriter tags;
  private final Set<String> declaredMixed = new HashSet<>();
  private final Deque<ElementCursor> open = new ArrayDeque<>();
  private final IntConsumer onNode;

  /**
   * Prepares to write the nodes of one document.
   *
   * @param onNode is told of each node before it is written, so that errors can name it
   */
  NodeWriter(
      WritingContext writing, boolean standalone, StreamContext context, IntConsumer onNode) {
    this.writing = writing;
    this.original = writing.original();
    this.nodes = writing.tree().nodes();
    this.out = writing.out();
    this.context = context;
    this.onNode = onNode;
    DocType docType = writing.docType().chosen();
    dtd = docType == null ? null : new WrittenDocType(docType, standalone, context);
    tags = new StartTagWriter(writing, dtd, context);
    for (RecordedDocument side : List.of(original.content(), writing.tree())) {
      DocType declared = side.properties().docType();
      declaredMixed.addAll(declared == null ? Set.of() : declared.mixedElements());
    }
  }

  /** Writes a child of the document. */
  void write(int node) {
    start(node, null);
    while (!open.isEmpty()) {
      ElementCursor parent = open.getFirst();
      onNode.accept(parent.node());
      Part part = parent.next();
      if (part == null) {
        out.append(open.pop().endTag());
        tags.leave();
      } else {
        out.append(part.raw());
        if (part.node() != Partners.NONE) {
          start(part.node(), parent);
        }
      }
    }
  }

  private void start(int node, @Nullable ElementCursor parent) {
    onNode.accept(node);
    int old = writing.modelOf(node);
    Indenting outer =
        parent != null
            ? parent.indenting()
            : writing.options().indentsChanges() ? Indenting.DOCUMENT : Indenting.OFF;
    if (parent != null && old != Partners.NONE && writing.partners().isInPlace(node)) {
      parent.follow(old);
    }
    boolean isElement = nodes.kind(node) == Aspect.ELEMENT;
    if (old != Partners.NONE
        && writing.copiesFreely()
        && (parent == null ? writing.partners().isUnchanged(node) : parent.readsAsBefore(node))
        && (!isElement || outer.shiftOf(node, writing).changesNothing())) {
      out.append(writing.raw(original.start(old), original.end(old)));
    } else if (isElement) {
      startElement(node, old, parent, outer);
    } else {
      writeLeaf(node, old, parent == null ? Partners.NONE : parent.neighbour());
    }
  }

  private void startElement(int element, int old, @Nullable ElementCursor parent, Indenting outer) {
    IndentShift shift = outer.shiftOf(element, writing);
    Indenting indenting = outer.inside(element, writing, declaredMixed);
    int neighbour = parent == null ? Partners.NONE : parent.neighbour();
    String name = nodes.name(element).qualifiedName();
    int first = nodes.firstChild(element);
    int end = nodes.end(element);
    String endTag = "</" + name + '>';
    Stretch content;
    if (old == Partners.NONE) {
      tags.writeNew(element, neighbour, parent != null && parent.isNeighbourChild());
      EmptyTags style =
          first < end ? EmptyTags.EXPANDED : writing.neighbours().emptyTagsNear(neighbour);
      out.append(style == EmptyTags.EXPANDED ? ">" : style == EmptyTags.SPACED ? " />" : "/>");
      endTag = style == EmptyTags.EXPANDED ? endTag : "";
      content = new Stretch(first, end, 0, 0, indexNear(neighbour), indexNear(neighbour));
    } else {
      writing.partners().enter(element);
      RawTag tag = writing.neighbours().tagOf(old);
      tags.writeLike(element, tag, shift);
      int contentEnd =
          tag.isEmpty() ? tag.end() : original.text().lastIndexOf('<', original.end(old) - 1);
      if (!tag.isEmpty()) {
        out.append(shift.apply(tag.trailingSpace())).append('>');
        endTag =
            "</"
                + name
                + writing.raw(contentEnd + "</".length() + tag.name().length(), original.end(old));
      } else if (first < end) {
        out.append(Lines.hasBreak(tag.trailingSpace()) ? shift.apply(tag.trailingSpace()) : "")
            .append('>');
      } else {
        out.append(shift.apply(tag.trailingSpace())).append("/>");
        endTag = "";
      }
      Recording olds = original.nodes();
      content = new Stretch(first, end, olds.firstChild(old), olds.end(old), tag.end(), contentEnd);
    }
    open.push(new ElementCursor(writing, element, parent, content, indenting, endTag));
  }

  private void writeLeaf(int node, int old, int neighbour) {
    String name = nodes.name(node).qualifiedName();
    String value = nodes.value(node);
    boolean isNew = old == Partners.NONE;
    String raw = isNew ? "" : writing.raw(original.start(old), original.end(old));
    String oldValue = isNew ? "" : original.nodes().value(old);
    TextWriter text = TextWriter.ofVerbatim(writing, indexNear(isNew ? neighbour : old));
    if (nodes.kind(node) == Aspect.COMMENT) {
      writing.rules().checkComment(value);
      String inside = isNew ? "" : raw.substring("<!--".length(), raw.length() - "-->".length());
      out.append("<!--").append(text.respell(inside, oldValue, value)).append("-->");
    } else if (nodes.kind(node) == Aspect.PROCESSING_INSTRUCTION) {
      writing.rules().checkInstruction(name, value);
      int targetEnd =
          isNew ? 0 : "<?".length() + original.nodes().name(old).qualifiedName().length();
      int dataStart = Lines.skipSpace(raw, targetEnd);
      String space = raw.substring(targetEnd, dataStart);
      String inside = isNew ? "" : raw.substring(dataStart, raw.length() - "?>".length());
      // In XML 1.0, data may start with a character that XML 1.1 takes for a line end.
      boolean keepsSpace = XmlChars.isWhitespace(space) && (!space.isEmpty() || value.isEmpty());
      out.append("<?").append(name).append(keepsSpace ? space : " ");
      out.append(text.respell(inside, oldValue, value)).append("?>");
    } else {
      WrittenDocType.checkReference(dtd, context, name);
      writing.rules().checkName(name);
      out.append('&').append(name).append(';');
    }
  }

  private int indexNear(int old) {
    return old == Partners.NONE ? 0 : original.start(old);
  }
}
