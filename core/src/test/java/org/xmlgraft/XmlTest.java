package org.xmlgraft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ReadOptions;

class XmlTest {
  private static final String TEXT = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<a>é</a>\n";

  @TempDir Path folder;

  @Test
  void readsEveryKindOfInput() throws IOException {
    Path file = Files.writeString(folder.resolve("a b#1.xml"), TEXT);
    byte[] bytes = Files.readAllBytes(file);
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    for (XmlSource source :
        List.of(
            Xml.read(file),
            Xml.read(file.toFile()),
            Xml.read(file.toUri().toURL()),
            Xml.read(bytes),
            Xml.read(zipped.toByteArray()),
            Xml.read(new ByteArrayInputStream(bytes)),
            Xml.read(new StringReader(TEXT)),
            Xml.read(new InputSource(file.toString())),
            Xml.read(new InputSource(file.toUri().toString())),
            Xml.parse(TEXT))) {
      assertEquals(TEXT, source.asString());
    }
  }

  @Test
  void aMissingAdapterIsNamed() {
    String message =
        assertThrows(XmlException.class, () -> Xml.parse(TEXT).to(org.w3c.dom.Document.class))
            .getMessage();
    assertTrue(message.contains("org.xmlgraft:xmlgraft-adapter-dom"), message);
  }

  @ParameterizedTest
  @CsvSource({"xerxes, No parser is called", "com.example.Absent, cannot be made"})
  void aMissingParserIsNamed(String parser, String problem) {
    XmlSource source = Xml.parse(TEXT, ReadOptions.defaults().withParser(parser));
    String message = assertThrows(XmlException.class, source::asString).getMessage();
    assertTrue(message.contains(problem), message);
  }
}
