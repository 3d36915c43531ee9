package org.xmlgraft.aalto;

import com.fasterxml.aalto.in.ReaderConfig;
import com.fasterxml.aalto.in.Utf8Scanner;
import com.fasterxml.aalto.util.CharsetNames;
import java.lang.ref.WeakReference;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.xmlgraft.internal.IdlePool;

/**
 * The cursor, symbol tables and buffers that one read leaves to the next. They refer to no input,
 * receiver or tree, and are dropped when they have grown or a read did not finish.
 */
final class Workspace {
  private static final int LARGEST_BUFFER = 4 * Tape.LONG;
  private static final IdlePool<Workspace> IDLE = new IdlePool<>();

  private final ReaderConfig config = new ReaderConfig();
  private final Names names;
  private final RecentProlog prolog = new RecentProlog();
  private SerialScanner scanner;
  private byte[] buffer = new byte[2 * Tape.BLOCK];

  /** Serves until the collector comes, so that not every long text has to grow a buffer anew. */
  private WeakReference<byte[]> grownBuffer = new WeakReference<>(null);

  private Workspace(long nameLimit) {
    names = new Names(nameLimit);
    config.setActualEncoding(CharsetNames.CS_UTF8);
    scanner = new SerialScanner(config);
  }

  /** Returns a workspace for the caller alone. */
  static Workspace take(long nameLimit) {
    Workspace idle = IDLE.poll();
    return idle != null && idle.names.obeys(nameLimit) ? idle : new Workspace(nameLimit);
  }

  Names names() {
    return names;
  }

  RecentProlog prolog() {
    return prolog;
  }

  Tape newTape(Origin origin) {
    return new Tape(origin, Objects.requireNonNullElse(grownBuffer.get(), buffer));
  }

  /** Returns Aalto's cursor on the tape. It reads nothing yet. */
  Utf8Scanner scannerOn(Tape tape) {
    return scanner.start(tape);
  }

  /** Gives the workspace back after Aalto has read a whole document. */
  void release(Tape tape) throws XMLStreamException {
    if (scanner.isWorn() || tape.isLong() || tape.start() > 0) {
      scanner.retire();
      scanner = new SerialScanner(config);
    } else {
      scanner.finish();
    }
    if (tape.buffer().length <= LARGEST_BUFFER) {
      buffer = tape.buffer();
    } else if (!grownBuffer.refersTo(tape.buffer())) {
      grownBuffer = new WeakReference<>(tape.buffer());
    }
    if (!names.isWorn()) {
      IDLE.offer(this);
    }
  }
}
