package org.xmlgraft.write.layout;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.xmlgraft.compare.diff.Places;
import org.xmlgraft.compare.record.DocumentProperties;
import org.xmlgraft.compare.record.Settings;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.write.rules.Repertoire;
import org.xmlgraft.write.rules.WritingRules;

/**
 * Writes one tree in the layout of one original. It chooses the encoding and the XML version, and
 * produces the text.
 */
final class Rewrite {
  private static final String MARK = "\uFEFF";

  private final ParsedOriginal original;
  private final RecordedDocument tree;
  private final XmlDeclaration oldDeclaration;
  private final XmlDeclaration declaration;
  private final String text;
  private int currentNode;

  /**
   * Makes the text.
   *
   * @param isFromText whether the tree was recorded from a parser, and so passed through no model
   */
  Rewrite(RecordedDocument tree, boolean isFromText, LayoutOptions options, StreamContext outer) {
    this.tree = tree;
    original =
        new ParsedOriginal(options.original(), outer.isNamespaceAware(), tree.nodes().size());
    DocumentProperties old = original.content().properties();
    DocumentProperties now = tree.properties();
    oldDeclaration = new XmlDeclaration(old.version(), original.charset(), isStandalone(old));
    // Most models forget the version and whether a document is standalone.
    XmlVersion version = now.version() == XmlVersion.XML_1_1 ? now.version() : old.version();
    declaration =
        new XmlDeclaration(
            Objects.requireNonNullElse(options.version(), version),
            Objects.requireNonNullElse(options.encoding(), original.charset()),
            isStandalone(old) || isStandalone(now));
    if (original.isXml11() && declaration.version() == XmlVersion.XML_1_0) {
      original.useLineEndsOfXml10();
    }
    // The source has ended, and no longer knows where any node is.
    StreamContext context = outer.withLocator(() -> Location.UNKNOWN).withPathFinder(this::path);
    OutputDocType docType = new OutputDocType(old.docType(), tree, isFromText);
    WritingRules rules = new WritingRules(repertoire(), context, declaration.version());
    WritingContext writing =
        new WritingContext(
            options,
            original,
            tree,
            new Partners(original, tree),
            docType,
            rules,
            new Tokenizer(original),
            new NeighbourStyles(original, options),
            docType.isUnchanged()
                && declaration.version() == old.version()
                && canEncodeOriginal(rules),
            new StringBuilder(original.text().length() + 256));
    NodeWriter nodes =
        new NodeWriter(writing, declaration.standalone(), context, node -> currentNode = node);
    int from = writeDeclaration(writing);
    new DocumentWriter(writing, nodes).write(from);
    text = writing.out().toString();
  }

  /**
   * Returns the text as characters.
   *
   * @param becomesBytes whether they go straight to an encoder
   */
  String characters(boolean becomesBytes) {
    boolean keepsMark = becomesBytes ? keepsMarkInBytes() : original.source().bytes() == null;
    return keepsMark && original.text().startsWith(MARK) ? MARK + text : text;
  }

  byte[] bytes() {
    Charset charset = declaration.charset();
    byte[] oldBytes = original.source().bytes();
    String all = characters(true);
    return oldBytes != null && charset.equals(original.charset())
        ? Encoder.encodeLike(all, original.text(), oldBytes, charset)
        : all.getBytes(charset);
  }

  /** Java's encoder for UTF-16 writes a mark of its own. */
  private boolean keepsMarkInBytes() {
    Charset charset = declaration.charset();
    return charset.equals(original.charset())
        && charset.name().startsWith("UTF-")
        && !charset.equals(StandardCharsets.UTF_16);
  }

  /** Returns the index in the original from which the rest is to be written. */
  private int writeDeclaration(WritingContext writing) {
    int end = original.declarationEnd();
    String raw = writing.raw(original.text().startsWith(MARK) ? 1 : 0, end);
    if (!raw.isEmpty() && !writing.options().wantsDeclaration() && !declaration.isNeeded()) {
      return Lines.skipSpace(original.text(), end);
    }
    if (!raw.isEmpty()) {
      writing.out().append(declaration.spell(raw, oldDeclaration));
    } else if (declaration.isNeeded() && !declaration.equals(oldDeclaration)) {
      XmlDeclaration implied =
          new XmlDeclaration(XmlVersion.XML_1_0, StandardCharsets.UTF_8, false);
      writing
          .out()
          .append(declaration.spell(raw, implied))
          .append(writing.neighbours().lineEndNear(0));
    }
    return end;
  }

  private Repertoire repertoire() {
    if (!declaration.charset().canEncode()) {
      throw new XmlException(
          XmlException.Kind.UNWRITABLE,
          "Java can read "
              + declaration.charset()
              + ", the encoding of the original, but not write it.",
          "Choose another with WriteOptions.withEncoding.");
    }
    return new Repertoire(declaration.charset());
  }

  private boolean canEncodeOriginal(WritingRules rules) {
    Repertoire repertoire = rules.repertoire();
    return repertoire.isUnicode()
        || (original.source().bytes() != null && declaration.charset().equals(original.charset()))
        || original.text().codePoints().allMatch(repertoire);
  }

  private String path() {
    return new Places(tree.nodes(), new Settings()).pathOf(currentNode).path();
  }

  private static boolean isStandalone(DocumentProperties document) {
    return document.info() != null && document.info().standalone();
  }
}
