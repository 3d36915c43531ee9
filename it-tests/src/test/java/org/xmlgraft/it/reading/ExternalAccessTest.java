package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.it.support.LocalServer;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;

/** Nothing but the input is opened until the caller allows it. */
class ExternalAccessTest {
  private LocalServer server;
  private String url;

  @TempDir Path folder;

  @BeforeEach
  void startServer() throws IOException {
    server = new LocalServer(file -> "<!ENTITY served 'from the server'>");
    url = server.url() + "a.dtd";
  }

  @AfterEach
  void stopServer() {
    server.close();
  }

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void noRouteOpensAnything(TestModel model) throws IOException {
    Path local =
        Files.writeString(folder.resolve("local.ent"), "<!ATTLIST a secret CDATA 'leaked'>");
    for (String id : List.of(url, local.toUri().toString())) {
      for (String subset :
          List.of("", "[<!ENTITY % p SYSTEM '" + id + "'>%p;<!ENTITY g SYSTEM '" + id + "'>]")) {
        String xml =
            "<!DOCTYPE a SYSTEM '%s' %s><a xmlns:i='http://www.w3.org/2001/XInclude'><i:include href='%1$s'/></a>"
                .formatted(id, subset);
        Object tree = model.document(Xml.read(xml.getBytes(StandardCharsets.UTF_8)));
        for (TestModel other : TestModel.all()) {
          Object converted = other.document(Xml.from(tree));
          assertFalse(
              (other.outline(converted) + Xml.from(converted).asString()).contains("leaked"));
        }
      }
    }
    assertEquals(0, server.requests().size());
  }

  @Test
  void anyAccessFetches() {
    XmlSource source =
        Xml.parse(
            "<!DOCTYPE a SYSTEM '" + url + "'><a>&served;</a>",
            ReadOptions.defaults().withExternalAccess(ExternalAccess.ANY));
    assertTrue(source.asString().contains("<a>from the server</a>"));
    assertEquals(1, server.requests().size());
  }

  @Test
  void folderAccessStaysInTheFolder() throws IOException {
    Path inner = Files.createDirectories(folder.resolve("book/parts"));
    Files.writeString(inner.resolve("one é.xml"), "<one>😀</one>");
    Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
    Files.createSymbolicLink(inner.resolve("link.txt"), secret);
    Path book =
        Files.writeString(
            folder.resolve("book/book.xml"),
            "<!DOCTYPE a SYSTEM '"
                + url
                + "' [<!ENTITY one SYSTEM 'parts/one é.xml'><!ENTITY up SYSTEM '../secret.txt'>"
                + "<!ENTITY link SYSTEM 'parts/link.txt'>]><a>&one;&up;&link;&served;</a>");
    assertTrue(Xml.read(book).asString().endsWith("<a>&one;&up;&link;&served;</a>\n"));
    String allowed =
        Xml.read(book, ReadOptions.defaults().withExternalAccess(ExternalAccess.INPUT_FOLDER))
            .asString();
    assertTrue(allowed.endsWith("<a><one>😀</one>&up;&link;&served;</a>\n"), allowed);
    assertEquals(0, server.requests().size());
  }

  @Test
  void aResolverThatAnswersNullAllowsNothing() {
    ReadOptions options = ReadOptions.defaults().withEntityResolver((publicId, systemId) -> null);
    assertTrue(
        Xml.parse("<!DOCTYPE a SYSTEM '" + url + "'><a>&served;</a>", options)
            .asString()
            .contains("&served;"));
    assertEquals(0, server.requests().size());
  }
}
