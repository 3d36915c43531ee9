package org.xmlgraft.read.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Does the work of a {@link Transcoder} for the encodings that add up to 128 characters to ASCII,
 * such as ISO-8859-1. Most of their text is ASCII, which needs only copying.
 */
final class SingleByteTranscoder extends InputStream {
  private static final int ASCII = 128;
  private static final int BLOCK_SIZE = 1 << 14;
  private static final int LONGEST_CHARACTER = 3;
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** For each encoding that fits: the UTF-8 of each byte beyond ASCII, empty if that is invalid. */
  private static final Map<Charset, Optional<byte[][]>> TABLES = new ConcurrentHashMap<>();

  private final InputStream in;
  private final Charset charset;
  private final byte[][] table;
  private byte[] bytes;
  private int pos;
  private int limit;

  private SingleByteTranscoder(byte[] first, InputStream rest, Charset charset, byte[][] table) {
    this.in = rest;
    this.charset = charset;
    this.table = table;
    this.bytes = first;
    this.limit = first.length;
  }

  /** Returns null if the encoding is of another sort. */
  static @Nullable InputStream of(byte[] first, InputStream rest, Charset charset) {
    return TABLES
        .computeIfAbsent(charset, SingleByteTranscoder::tableFor)
        .map(table -> new SingleByteTranscoder(first, rest, charset, table))
        .orElse(null);
  }

  /** Reads at least one character, so there must be room for three bytes. */
  @Override
  public int read(byte[] buffer, int offset, int room) throws IOException {
    if (pos == limit && !fill()) {
      return -1;
    }
    int to = offset;
    int end = offset + room - LONGEST_CHARACTER;
    while (pos < limit && to <= end) {
      if (bytes[pos] >= 0) {
        int length = lengthOfAscii(Math.min(limit - pos, offset + room - to));
        System.arraycopy(bytes, pos, buffer, to, length);
        pos += length;
        to += length;
        continue;
      }
      byte[] utf8 = table[bytes[pos] + ASCII];
      if (utf8.length == 0) {
        if (to > offset) {
          break;
        }
        throw Encodings.badBytes(charset, bytes, pos, 1, false);
      }
      for (byte part : utf8) {
        buffer[to++] = part;
      }
      pos++;
    }
    return to - offset;
  }

  @Override
  public int read() {
    throw new UnsupportedOperationException("Read a block at a time");
  }

  private int lengthOfAscii(int most) {
    ByteBuffer words = ByteBuffer.wrap(bytes);
    int end = pos + most;
    int at = pos;
    while (at + Long.BYTES <= end && (words.getLong(at) & HIGH_BITS) == 0) {
      at += Long.BYTES;
    }
    while (at < end && bytes[at] >= 0) {
      at++;
    }
    return at - pos;
  }

  private boolean fill() throws IOException {
    if (bytes.length < BLOCK_SIZE && limit == bytes.length) {
      bytes = new byte[Math.min(bytes.length * 2 + 64, BLOCK_SIZE)];
    }
    int count = in.read(bytes, 0, bytes.length);
    pos = 0;
    limit = Math.max(count, 0);
    return count >= 0;
  }

  private static Optional<byte[][]> tableFor(Charset charset) {
    if (!charset.canEncode() || charset.newEncoder().maxBytesPerChar() != 1) {
      return Optional.empty();
    }
    byte[][] table = new byte[ASCII][];
    for (int i = 0; i < ASCII; i++) {
      if (!new String(new byte[] {(byte) i}, charset).equals(Character.toString(i))) {
        return Optional.empty();
      }
      String beyond = new String(new byte[] {(byte) (i + ASCII)}, charset);
      table[i] = beyond.equals("\uFFFD") ? new byte[0] : beyond.getBytes(StandardCharsets.UTF_8);
    }
    return Optional.of(table);
  }
}
