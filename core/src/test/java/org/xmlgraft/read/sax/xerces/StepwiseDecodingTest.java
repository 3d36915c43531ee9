package org.xmlgraft.read.sax.xerces;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CoderResult;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StepwiseDecodingTest {
  @Test
  void givesWhatOneCallOfTheDecoderGives() {
    byte[] text = "a\u00E9\u0800\u0939\uD7FF\uD800\uDC00\uDBFF\uDFFF".repeat(30).getBytes(UTF_8);
    Random random = new Random(8);
    for (int i = 0; i < 20_000; i++) {
      byte[] bytes = text.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      int length = bytes.length - random.nextInt(8);
      int room = 2 + random.nextInt(500);
      ByteBuffer expectedIn = ByteBuffer.wrap(bytes, 0, length);
      ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
      CharBuffer expected = CharBuffer.allocate(room);
      CharBuffer out = CharBuffer.allocate(room);
      CoderResult result = UTF_8.newDecoder().decode(expectedIn, expected, false);
      assertEquals(result, StepwiseDecoding.decode(UTF_8.newDecoder(), in, out));
      assertEquals(expectedIn.position(), in.position());
      assertEquals(expected.flip(), out.flip());
    }
  }
}
