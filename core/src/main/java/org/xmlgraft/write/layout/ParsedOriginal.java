package org.xmlgraft.write.layout;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.compare.record.SideFailures;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.parser.DocumentParser;

/**
 * The original's text, its content, and where in the text each node other than text is written. A
 * node that comes from an entity is not written there, and so has no offsets.
 */
final class ParsedOriginal {
  private final Original source;
  private final RecordedDocument content;
  private String text = "";
  private Charset charset = StandardCharsets.UTF_8;
  private int[] starts;
  private int[] ends;
  private int declarationEnd;
  private int docTypeStart;
  private int docTypeEnd;

  /** Parses the original, which is likely to have about so many nodes. */
  ParsedOriginal(Original source, boolean namespaceAware, int expectedSize) {
    this.source = source;
    content = new RecordedDocument(expectedSize);
    starts = new int[expectedSize];
    ends = new int[expectedSize];
    ReadOptions options = namespaceAware ? source.options() : source.options().withoutNamespaces();
    try (DocumentParser parser = new DocumentParser(source.input(), options)) {
      parser.startDocument(StreamContext.defaults(), new OffsetRecorder(parser));
      boolean hasMore = true;
      while (hasMore) {
        hasMore = parser.step();
      }
    } catch (XmlException e) {
      throw SideFailures.ofReading("The original, whose layout is to be kept,", e);
    }
  }

  Original source() {
    return source;
  }

  RecordedDocument content() {
    return content;
  }

  Recording nodes() {
    return content.nodes();
  }

  /** Returns the whole text, with any byte-order mark as its first character. */
  String text() {
    return text;
  }

  /** Returns the encoding of the bytes, or the one that the characters declare. */
  Charset charset() {
    return charset;
  }

  boolean isXml11() {
    return content.properties().version() == XmlVersion.XML_1_1;
  }

  /** Whether a node has offsets. False for {@link Partners#NONE}. */
  boolean isWritten(int node) {
    return node > 0 && node < ends.length && ends[node] > 0;
  }

  int start(int node) {
    return starts[node];
  }

  int end(int node) {
    return ends[node];
  }

  int declarationEnd() {
    return declarationEnd;
  }

  int docTypeStart() {
    return docTypeStart;
  }

  /** Returns 0 if no DOCTYPE is written. */
  int docTypeEnd() {
    return docTypeEnd;
  }

  /** Replaces the line ends that only XML 1.1 has. No offset changes. */
  void useLineEndsOfXml10() {
    text = text.replace('\u0085', '\n').replace("\r\u2028", "\r\r").replace('\u2028', '\n');
  }

  /** Notes the parser's offsets at each event, as indexes into the text. */
  private final class OffsetRecorder extends ProxyReceiver {
    private final DocumentParser parser;
    private int index;
    private long utf8Offset;

    OffsetRecorder(DocumentParser parser) {
      super(content);
      this.parser = parser;
    }

    @Override
    public void startDocument(DocumentInfo info) {
      super.startDocument(info);
      if (info.encoding() != null) {
        charset = Charset.forName(info.encoding());
      }
      text = source.text(charset);
      declarationEnd = indexAt(parser.tokenEnd());
    }

    @Override
    public void docType(DocType docType) {
      // A resolver may supply a DTD for a document that has no DOCTYPE.
      if (!isEmptyToken()) {
        super.docType(docType);
        docTypeStart = indexAt(parser.tokenStart());
        docTypeEnd = indexAt(parser.tokenEnd());
      }
    }

    @Override
    public void startElement(Name name) {
      super.startElement(name);
      noteToken();
    }

    @Override
    public void endElement() {
      int element = content.currentElement();
      if (isWritten(element)) {
        ends[element] = indexAt(parser.tokenEnd());
      }
      super.endElement();
    }

    @Override
    public void comment(String comment) {
      super.comment(comment);
      noteToken();
    }

    @Override
    public void processingInstruction(String target, String data) {
      super.processingInstruction(target, data);
      noteToken();
    }

    @Override
    public void entityReference(String name) {
      super.entityReference(name);
      // The token may begin with other references, or be one to an entity that holds this one.
      String reference = '&' + name + ';';
      int end = indexAt(parser.tokenEnd());
      if (!isEmptyToken() && text.startsWith(reference, end - reference.length())) {
        note(end - reference.length(), end);
      }
    }

    private boolean isEmptyToken() {
      return parser.tokenStart() == parser.tokenEnd();
    }

    private void noteToken() {
      if (!isEmptyToken()) {
        note(indexAt(parser.tokenStart()), indexAt(parser.tokenEnd()));
      }
    }

    private void note(int start, int end) {
      int node = nodes().size() - 1;
      if (node >= ends.length) {
        starts = Arrays.copyOf(starts, 2 * node);
        ends = Arrays.copyOf(ends, 2 * node);
      }
      starts[node] = start;
      ends[node] = end;
    }

    /** The parser counts in UTF-8 whatever the encoding, and never goes back. */
    private int indexAt(long offset) {
      int at = index;
      long passed = utf8Offset;
      while (passed < offset) {
        char c = text.charAt(at++);
        passed += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
      }
      index = at;
      utf8Offset = passed;
      return at;
    }
  }
}
