package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.filter.CommentStripper;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.tree.LinkedElement;
import org.xmlgraft.tree.TinyDocument;

/** Documents that follow each other in one input. */
class SeveralDocumentsTest {
  private static final Path FILE = TestFiles.caseFile("several-documents.xml");

  @ParameterizedTest
  @MethodSource(TestModel.ALL)
  void areReadOnRequest(TestModel model) {
    try (Stream<?> documents = Xml.read(FILE).documents(model.documentType)) {
      assertEquals(
          List.of("<message @id=a>\"first\"</>", "<message @id=b>\"second\"</>"),
          documents.map(model::outline).toList());
    }
  }

  @Test
  void areRefusedByDefaultWithThatRequestAsTheRemedy() {
    XmlException refusal =
        assertRefused(() -> Xml.read(FILE).asString(), "several-documents.xml:3:");
    assertEquals(Kind.SEVERAL_DOCUMENTS, refusal.kind());
    assertTrue(refusal.remedy().contains("forEachDocument"), refusal::remedy);
  }

  @Test
  void eachHasItsOwnDeclarationAndFilters() {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    log.writeBytes(
        "<?xml version='1.0' encoding='UTF-8'?><a>é<!--c--></a>\n"
            .getBytes(StandardCharsets.UTF_8));
    log.writeBytes(
        "<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a><a>3</a>"
            .getBytes(StandardCharsets.ISO_8859_1));
    List<String> texts = new ArrayList<>();
    Xml.read(log.toByteArray())
        .filter(CommentStripper.BOTH)
        .forEachDocument(document -> texts.add(document.children().asString()));
    assertEquals(List.of("é", "é", "3"), texts);
  }

  @Test
  void aDocumentThatIsIgnoredLeftEarlyOrRefusedIsSkipped() {
    List<String> seen = new ArrayList<>();
    Iterator<Consumer<XmlSource>> uses =
        List.<Consumer<XmlSource>>of(
                ignored -> {},
                source -> source.forEachWhile("e", LinkedElement.class, e -> !seen.add(e.value())),
                source -> assertRefused(() -> source.to(nu.xom.Document.class), "XOM cannot hold"),
                source -> source.asStreamReader(),
                source -> seen.add(source.to(LinkedElement.class).value()))
            .iterator();
    Xml.parse("<a>0</a><a><e>1</e><e>x</e></a><a xmlns='relative'><b/></a><a>3</a><a>4</a>")
        .forEachDocument(source -> uses.next().accept(source));
    assertEquals(List.of("1", "4"), seen);
  }

  @Test
  void aDocumentIsGoodForOneUseInItsTurn() {
    List<XmlSource> kept = new ArrayList<>();
    Xml.parse("<a/><b/>").forEachDocument(kept::add);
    assertEquals(2, kept.size());
    kept.forEach(source -> assertRefused(source::asString, "once"));
    Xml.parse("<a/>")
        .forEachDocument(
            source -> {
              source.asString();
              assertRefused(source::asString, "once");
            });
  }

  @Test
  void illFormedTextEndsTheReadingEvenIfItIsCaught() {
    assertRefused(
        () -> Xml.parse("<a></b><c/>").forEachDocument(source -> assertRefused(source::asString)),
        "</b>");
  }

  @Test
  void emptyTextHasNoneAndATreeHasOne() {
    assertEquals(0, Xml.parse(" \n").documents(TinyDocument.class).count());
    assertEquals(1, Xml.from(new org.jdom2.Element("a")).documents(TinyDocument.class).count());
    XmlSource other = Xml.parse("<a/><b/>", ReadOptions.defaults().withParser("jdk"));
    assertRefused(() -> other.forEachDocument(XmlSource::asString), "own parser");
  }
}
