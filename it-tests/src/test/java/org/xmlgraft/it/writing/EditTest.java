package org.xmlgraft.it.writing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParserFactory;
import org.dom4j.io.SAXReader;
import org.jdom2.Document;
import org.jdom2.Element;
import org.jdom2.input.SAXBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.WriteOptions;

/** Editing a file in place, and saving trees that the libraries built by themselves. */
class EditTest {
  private static final String POM =
      "<project >\r\n\t<version  note='&#233;'>%s</version>\r\n%s</project>";
  private static final Consumer<Document> BUMP =
      pom -> pom.getRootElement().getChild("version").setText("2.0");

  @TempDir Path folder;

  @Test
  void savesTheEditAndNothingElse() throws IOException {
    Path file = pom();
    assertTrue(Xml.edit(file, Document.class, BUMP));
    assertEquals(POM.formatted("2.0", ""), Files.readString(file));
    Xml.edit(
        file,
        Element.class,
        WriteOptions.defaults().indentingChanges(),
        root -> root.addContent(new Element("name")));
    assertEquals(POM.formatted("2.0", "\t<name/>\r\n"), Files.readString(file));
  }

  @Test
  void leavesTheFileAloneIfNothingChangedOrTheEditorThrows() throws IOException {
    Path file = Files.setLastModifiedTime(pom(), FileTime.fromMillis(0));
    assertFalse(Xml.edit(file, Document.class, pom -> {}));
    Consumer<Document> failing = BUMP.andThen(pom -> Integer.parseInt("x"));
    assertThrows(NumberFormatException.class, () -> Xml.edit(file, Document.class, failing));
    assertEquals(0, Files.getLastModifiedTime(file).toMillis());
  }

  @Test
  void refusesIfTheFileChangedMeanwhile() throws IOException {
    Path file = pom();
    Consumer<Document> racing =
        BUMP.andThen(pom -> Xml.edit(file, Element.class, root -> root.setAttribute("k", "1")));
    XmlException e = assertThrows(XmlException.class, () -> Xml.edit(file, Document.class, racing));
    assertEquals(XmlException.Kind.OUTPUT, e.kind());
    assertEquals(
        POM.formatted("1.0", "").replace("<project >", "<project k='1' >"), Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void aGzippedFileStaysGzipped() throws IOException {
    Path file = folder.resolve("pom.xml.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      Files.copy(pom(), out);
    }
    Xml.edit(file, Document.class, BUMP);
    try (GZIPInputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      assertEquals(POM.formatted("2.0", ""), new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void refusesToSaveIncludedFilesIntoTheOneThatIncludesThem() throws IOException {
    Path file = pom();
    ReadOptions including = ReadOptions.defaults().withXInclude();
    XmlException e =
        assertThrows(
            XmlException.class,
            () -> Xml.edit(file, Document.class, including, WriteOptions.defaults(), BUMP));
    assertEquals(XmlException.Kind.USAGE, e.kind());
  }

  @Test
  void theLibrariesOwnTreesNeedNoNotes() throws Exception {
    String xml =
        """
        <!--c--><!DOCTYPE r [ <!ENTITY e '&#233;'> <!--d--> <?p?> <!ATTLIST a d CDATA 'on'> ]>
        <r z = '&e;' a='%s' xmlns:p='urn:p'><a xmlns:p='urn:p'>t<![CDATA[<]]></a ></r>
        """;
    String edited = xml.formatted("new");
    EntityResolver nothing = (publicId, systemId) -> new InputSource(new StringReader(""));
    DocumentBuilder dom = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
    SAXBuilder jdom = new SAXBuilder();
    SAXReader dom4j = new SAXReader();
    XMLReader forXom = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    dom.setEntityResolver(nothing);
    jdom.setEntityResolver(nothing);
    dom4j.setEntityResolver(nothing);
    forXom.setEntityResolver(nothing);
    for (Object tree :
        List.of(
            dom.parse(new InputSource(new StringReader(edited))),
            jdom.build(new StringReader(edited)),
            dom4j.read(new StringReader(edited)),
            new nu.xom.Builder(forXom).build(new StringReader(edited)))) {
      WriteOptions layout = WriteOptions.defaults().withLayoutOf(xml.formatted("old"));
      assertEquals(edited, Xml.from(tree).asString(layout), tree.getClass().getName());
    }
  }

  private Path pom() throws IOException {
    return Files.writeString(folder.resolve("pom.xml"), POM.formatted("1.0", ""));
  }
}
