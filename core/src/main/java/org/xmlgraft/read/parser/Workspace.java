package org.xmlgraft.read.parser;

import java.lang.ref.SoftReference;
import org.xmlgraft.internal.IdlePool;

/**
 * The buffers and tables of a parser. They cost more to make than a small document does to read, so
 * they pass from one read to the next. They refer to no tree, stream or handler.
 */
final class Workspace {
  private static final int BUFFER_SIZE = 1 << 15;
  private static final IdlePool<SoftReference<Workspace>> IDLE = new IdlePool<>();

  final byte[] buffer = new byte[BUFFER_SIZE + Input.PADDING];
  final SymbolTable symbols = new SymbolTable();
  final AsciiStrings strings = new AsciiStrings();
  final TextBuffer text = new TextBuffer();

  private final SoftReference<Workspace> whenIdle = new SoftReference<>(this);

  private Workspace() {}

  /** Returns a workspace for the caller alone. One that is never released is simply collected. */
  static Workspace take() {
    SoftReference<Workspace> idle = IDLE.poll();
    Workspace found = idle == null ? null : idle.get();
    return found != null ? found : new Workspace();
  }

  void release() {
    text.clear();
    IDLE.offer(whenIdle);
  }
}
