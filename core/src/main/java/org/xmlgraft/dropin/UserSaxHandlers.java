package org.xmlgraft.dropin;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DeclHandler;
import org.xml.sax.ext.LexicalHandler;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.sax.SendingReader;
import org.xmlgraft.write.SaxOutput;

/**
 * Sends events to the SAX handlers that the user gave to a drop-in. The parser cannot do that, as
 * it reports only to xmlgraft.
 */
@SuppressWarnings("exports")
public final class UserSaxHandlers {

  private UserSaxHandlers() {}

  /** Returns the reader with a first stage for this DTD handler and those in the settings. */
  public static DropInReader addTo(
      DropInReader reader, @Nullable DTDHandler dtd, ParserSettings settings) {
    LexicalHandler lexical =
        settings.values().get(ParserSettings.LEXICAL_HANDLER) instanceof LexicalHandler h
            ? h
            : null;
    DeclHandler declarations =
        settings.values().get(ParserSettings.DECLARATION_HANDLER) instanceof DeclHandler h
            ? h
            : null;
    boolean resolves = settings.resolvesDtdUris();
    return reader.withFirstFilterIf(
        dtd != null || lexical != null || declarations != null,
        next -> new Listening(next, dtd, lexical, declarations, resolves));
  }

  /** Returns a receiver for a handler of the user's that builds the tree in our place. */
  public static Receiver building(ContentHandler handler) {
    return new ProxyReceiver(new SaxOutput(handler)) {
      // The libraries' handlers would take an instruction in the DTD for one of the document's.
      @Override
      public void docType(DocType docType) {
        super.docType(
            new DocType(
                    docType.name(),
                    docType.publicId(),
                    docType.systemId(),
                    withoutInstructions(docType.internalSubset()))
                .withExternalSubset(withoutInstructions(docType.externalSubset())));
      }
    };
  }

  private static List<Declaration> withoutInstructions(List<Declaration> items) {
    return items.stream()
        .filter(item -> !(item instanceof Declaration.ProcessingInstruction))
        .toList();
  }

  @FunctionalInterface
  private interface Call {
    void run() throws SAXException, IOException;
  }

  private static final class Listening extends DocTypeStage {
    private final @Nullable DTDHandler dtd;
    private final @Nullable LexicalHandler lexical;
    private final @Nullable DeclHandler declarations;

    Listening(
        Receiver next,
        @Nullable DTDHandler dtd,
        @Nullable LexicalHandler lexical,
        @Nullable DeclHandler declarations,
        boolean resolves) {
      super(next, resolves);
      this.dtd = dtd;
      this.lexical = lexical;
      this.declarations = declarations;
    }

    @Override
    public void docType(DocType docType) {
      tell(() -> declare(docType));
      super.docType(docType);
    }

    @Override
    public void comment(String text) {
      LexicalHandler handler = lexical;
      if (handler != null) {
        tell(() -> handler.comment(text.toCharArray(), 0, text.length()));
      }
      super.comment(text);
    }

    @Override
    public void characters(String text, TextKind kind) {
      if (lexical != null && kind == TextKind.CDATA) {
        tell(lexical::startCDATA);
        tell(lexical::endCDATA);
      }
      super.characters(text, kind);
    }

    private void declare(DocType docType) throws SAXException, IOException {
      XMLReader replay =
          new SendingReader(
              out -> {
                out.open(StreamContext.defaults());
                out.docType(docType);
              });
      replay.setProperty(ParserSettings.LEXICAL_HANDLER, lexical);
      replay.setProperty(ParserSettings.DECLARATION_HANDLER, declarations);
      replay.parse(new InputSource());
      if (dtd != null) {
        declareUnparsed(dtd, declarationsOf(docType));
      }
    }

    private static void declareUnparsed(DTDHandler handler, ReportedDeclarations reported)
        throws SAXException {
      for (Declaration item : reported.from(ReportedDeclarations.Origin.values())) {
        if (item instanceof Declaration.Notation n) {
          handler.notationDecl(n.name(), n.publicId(), n.systemId());
        } else if (item instanceof Declaration.Entity e && e.notation() != null) {
          handler.unparsedEntityDecl(e.name(), e.publicId(), e.systemId(), e.notation());
        }
      }
    }

    private static void tell(Call call) {
      try {
        call.run();
      } catch (SAXException | IOException e) {
        throw new XmlException(Objects.toString(e.getMessage(), e.toString()), Location.UNKNOWN, e);
      }
    }
  }
}
