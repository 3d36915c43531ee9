package org.xmlgraft.read.include;

import java.util.function.IntConsumer;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/**
 * Applies the limits to all the files of one read together. Each inclusion counts as the expansion
 * of an entity. What included files add beyond their own size counts against the limit on the size
 * of entities. So a large file may be included once, but a small one cannot be repeated into a huge
 * document.
 */
final class InclusionBudget {
  /** What a pointer passes over costs time but no memory, and so counts this much less. */
  private static final int KEPT = 100;

  /** Opening a file takes as long as reading many characters, so each repeat counts as these. */
  private static final int REOPENING = 500;

  private final ReadOptions options;
  private long inclusions;
  private long input;
  private long excess;

  InclusionBudget(ReadOptions options) {
    this.options = options;
  }

  void countInclusion() {
    check(Limit.ENTITY_EXPANSIONS, ++inclusions);
  }

  void countRepeat() {
    countKept(REOPENING);
  }

  /** Counts bytes or characters of the document itself. */
  void countInput(int size) {
    input += size;
    check(Limit.INPUT_SIZE, input);
  }

  /** Counts bytes or characters of an included file. */
  void countIncluded(int size, boolean isFirstRead) {
    countInput(size);
    spend(isFirstRead ? -(KEPT + 1L) * size : size);
  }

  /** Counts what a parser makes of an included file, whether or not it is kept. */
  void countScanned(int size) {
    spend(size);
  }

  /** Counts what the result gets from an included file. */
  void countKept(int size) {
    spend((long) KEPT * size);
  }

  /** Returns a stage that tells the counter the size of each event, and limits the depth. */
  Receiver meter(Receiver next, IntConsumer counter) {
    return new ProxyReceiver(next) {
      private int depth;

      @Override
      public void startElement(Name name) {
        check(Limit.DEPTH, ++depth);
        counter.accept(name.qualifiedName().length() + "</>".length());
        super.startElement(name);
      }

      @Override
      public void namespace(String prefix, String uri) {
        counter.accept(prefix.length() + uri.length());
        super.namespace(prefix, uri);
      }

      @Override
      public void attribute(Name name, String value, AttributeType type, boolean specified) {
        counter.accept(name.qualifiedName().length() + value.length());
        super.attribute(name, value, type, specified);
      }

      @Override
      public void characters(String text, TextKind kind) {
        counter.accept(Math.max(text.length(), 1));
        super.characters(text, kind);
      }

      @Override
      public void comment(String text) {
        counter.accept(text.length() + "<!---->".length());
        super.comment(text);
      }

      @Override
      public void processingInstruction(String target, String data) {
        counter.accept(target.length() + data.length() + "<??>".length());
        super.processingInstruction(target, data);
      }

      @Override
      public void endElement() {
        depth--;
        super.endElement();
      }
    };
  }

  private void spend(long amount) {
    excess += amount;
    check(Limit.ENTITY_SIZE, excess / KEPT);
  }

  private void check(Limit limit, long value) {
    if (value > options.limit(limit)) {
      throw limit.exceeded(options);
    }
  }
}
