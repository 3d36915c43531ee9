package org.xmlgraft.aalto;

import com.fasterxml.aalto.in.ReaderConfig;
import com.fasterxml.aalto.in.Utf8Scanner;
import com.fasterxml.aalto.util.CharsetNames;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/**
 * The symbol tables and buffers that one read leaves to the next. They refer to no input, receiver
 * or tree, and are dropped when they have grown or a read did not finish.
 */
final class Workspace {
  private static final int LARGEST_BUFFER = 4 * Tape.LONG;
  private static final BlockingQueue<Workspace> IDLE =
      new ArrayBlockingQueue<>(Math.min(32, 2 * Runtime.getRuntime().availableProcessors()));

  private final ReaderConfig config = new ReaderConfig();
  private final Names names;
  private byte[] buffer = new byte[2 * Tape.BLOCK];

  private Workspace(long nameLimit) {
    names = new Names(nameLimit);
    config.setActualEncoding(CharsetNames.CS_UTF8);
  }

  /** Returns a workspace for the caller alone. */
  static Workspace take(long nameLimit) {
    Workspace idle = IDLE.poll();
    return idle != null && idle.names.obeys(nameLimit) ? idle : new Workspace(nameLimit);
  }

  Names names() {
    return names;
  }

  Tape newTape(Origin origin) {
    return new Tape(origin, buffer);
  }

  /** Makes Aalto's cursor itself, so that no StAX factory is involved. It reads nothing yet. */
  Utf8Scanner newScanner(Tape tape) {
    return new Utf8Scanner(config, tape, config.allocFullBBuffer(Tape.BLOCK), 0, 0);
  }

  /** Gives the workspace back after Aalto has read a whole document and its scanner is closed. */
  void release(Tape tape) {
    if (tape.buffer().length <= LARGEST_BUFFER) {
      buffer = tape.buffer();
    }
    if (!names.isWorn()) {
      IDLE.offer(this);
    }
  }
}
