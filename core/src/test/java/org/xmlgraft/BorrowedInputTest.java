package org.xmlgraft;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class BorrowedInputTest {
  @Test
  void readsGzipMembersThatArriveOneAfterAnother() throws IOException {
    InputStream slow = new SequenceInputStream(gzip("<a>one, "), gzip("two</a>"));
    assertEquals("No differences", Xml.compare("<a>one, two</a>", Xml.read(slow)).toString());
  }

  @Test
  void readsGzipFromANamedPipe() throws IOException {
    // This is how a stream from Files.newInputStream behaves on one.
    InputStream pipe =
        new FilterInputStream(gzip("<a/>")) {
          @Override
          public int available() throws IOException {
            throw new IOException("Illegal seek");
          }
        };
    assertEquals("No differences", Xml.compare("<a/>", Xml.read(pipe)).toString());
  }

  private static InputStream gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}
