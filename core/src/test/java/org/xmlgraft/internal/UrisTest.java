package org.xmlgraft.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.tree.TinyElement;

class UrisTest {
  @TempDir Path folder;

  /** The examples of section 5.4 of RFC 3986, normal and abnormal. */
  @ParameterizedTest
  @CsvSource({
    "g:h, g:h",
    "g, http://a/b/c/g",
    "./g, http://a/b/c/g",
    "g/, http://a/b/c/g/",
    "/g, http://a/g",
    "//g, http://g",
    "?y, http://a/b/c/d;p?y",
    "g?y, http://a/b/c/g?y",
    "'#s', http://a/b/c/d;p?q#s",
    "g#s, http://a/b/c/g#s",
    "g?y#s, http://a/b/c/g?y#s",
    ";x, http://a/b/c/;x",
    "g;x, http://a/b/c/g;x",
    "g;x?y#s, http://a/b/c/g;x?y#s",
    "'', http://a/b/c/d;p?q",
    "., http://a/b/c/",
    "./, http://a/b/c/",
    ".., http://a/b/",
    "../, http://a/b/",
    "../g, http://a/b/g",
    "../.., http://a/",
    "../../, http://a/",
    "../../g, http://a/g",
    "../../../g, http://a/g",
    "../../../../g, http://a/g",
    "/./g, http://a/g",
    "/../g, http://a/g",
    "g., http://a/b/c/g.",
    ".g, http://a/b/c/.g",
    "g.., http://a/b/c/g..",
    "..g, http://a/b/c/..g",
    "./../g, http://a/b/g",
    "./g/., http://a/b/c/g/",
    "g/./h, http://a/b/c/g/h",
    "g/../h, http://a/b/c/h",
    "g;x=1/./y, http://a/b/c/g;x=1/y",
    "g;x=1/../y, http://a/b/c/y",
    "g?y/./x, http://a/b/c/g?y/./x",
    "g?y/../x, http://a/b/c/g?y/../x",
    "g#s/./x, http://a/b/c/g#s/./x",
    "g#s/../x, http://a/b/c/g#s/../x",
    "http:g, http:g"
  })
  void resolvesAsTheRfcSays(String reference, String expected) {
    assertEquals(expected, Uris.resolve("http://a/b/c/d;p?q", reference));
  }

  @ParameterizedTest
  @CsvSource({
    "classpath:x/a.xml, a.dtd, classpath:x/a.dtd",
    "classpath:a.xml, d/a.dtd, classpath:d/a.dtd",
    "file:////server/share/a.xml, a.dtd, file:////server/share/a.dtd",
    "file://server/share/a.xml, a.dtd, file://server/share/a.dtd",
    "file:///d/a.xml, ../a b.dtd, file:///a%20b.dtd",
    "file:/d/a.xml#part, '', file:/d/a.xml",
    "http://a, g, http://a/g",
    "http://a/b//c/d, g, http://a/b//c/g",
    "http://[::1]/b, é[1]%.dtd, http://[::1]/é%5B1%5D%25.dtd",
    "jar:file:///l/x.jar!/p/a.xml, a.dtd, jar:file:///l/x.jar!/p/a.dtd",
    "jar:file:/x.jar!/p/a.xml, /a.dtd, jar:file:/x.jar!/a.dtd",
    "jar:file:/x.jar!/p/a.xml, ../../../a.dtd, jar:file:/x.jar!/a.dtd",
    "jar:file:/x.jar!/lib/y.jar!/a.xml, /a.dtd, jar:file:/x.jar!/lib/y.jar!/a.dtd",
    "../up/a.xml, ../../b.xml, ../../b.xml",
    "file:///d/a.xml, C:\\d\\a.dtd, C:\\d\\a.dtd"
  })
  void resolvesAgainstAnyBase(String base, String reference, String expected) {
    assertEquals(expected, Uris.resolve(base, reference));
  }

  @ParameterizedTest
  @CsvSource({
    "file:///d/a.xml, file:///d/s/b.xml, s/b.xml",
    "file:///d/s/a.xml, file:///e/b.xml, ../../e/b.xml",
    "file:///d/a.xml, file:///d/, ./",
    "file:///d/a.xml, file:///d/b:c.xml, ./b:c.xml",
    "http://a/d/a.xml, http://b/d/a.xml, http://b/d/a.xml",
    "jar:file:/x.jar!/p/a.xml, jar:file:/y.jar!/b.xml, jar:file:/y.jar!/b.xml"
  })
  void findsARelativeReferenceWhereThereIsOne(String base, String uri, String expected) {
    assertEquals(expected, Uris.relativize(base, uri));
  }

  @Test
  void aResolverIsAskedForTheDtdBesideAClassPathResource() {
    List<String> asked = new ArrayList<>();
    InputSource input = new InputSource(new StringReader("<!DOCTYPE a SYSTEM 'a.dtd'><a/>"));
    input.setSystemId("classpath:x/a.xml");
    ReadOptions options =
        ReadOptions.defaults()
            .withEntityResolver(
                (publicId, systemId) -> {
                  asked.add(systemId);
                  return new InputSource(Reader.nullReader());
                });
    Xml.read(input, options).asString();
    assertEquals(List.of("classpath:x/a.dtd"), asked);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b.dtd", "a[1].dtd", "100%.dtd"})
  void findsADtdWithAnOddNameBesideTheDocument(String name) throws IOException {
    Path document = writeDocumentAndDtd(folder, name);
    ReadOptions options = ReadOptions.defaults().withExternalAccess(ExternalAccess.INPUT_FOLDER);
    assertEquals("found", textOf(Xml.read(document, options)));
  }

  @Test
  void findsADtdInTheSameJar() throws IOException {
    URI jar = URI.create("jar:" + folder.resolve("x.jar").toUri());
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      writeDocumentAndDtd(Files.createDirectory(zip.getPath("p")), "../a.dtd");
    }
    ReadOptions options = ReadOptions.defaults().withExternalAccess(ExternalAccess.ANY);
    assertEquals("found", textOf(Xml.read(URI.create(jar + "!/p/a.xml").toURL(), options)));
  }

  private static Path writeDocumentAndDtd(Path folder, String dtd) throws IOException {
    Files.writeString(folder.resolve(dtd), "<!ENTITY e 'found'>");
    return Files.writeString(
        folder.resolve("a.xml"), "<!DOCTYPE a SYSTEM '" + dtd + "'><a>&e;</a>");
  }

  private static String textOf(XmlSource source) {
    return source.to(TinyElement.class).value();
  }
}
