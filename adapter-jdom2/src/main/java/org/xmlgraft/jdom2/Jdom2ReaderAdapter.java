package org.xmlgraft.jdom2;

import java.io.IOException;
import java.util.Objects;
import org.jdom2.Document;
import org.jdom2.input.sax.BuilderErrorHandler;
import org.jdom2.input.sax.SAXHandler;
import org.jdom2.located.LocatedJDOMFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;
import org.xmlgraft.dropin.DropInReader;
import org.xmlgraft.dropin.UserSaxHandlers;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;

/** Presents a {@link DropInReader} as the {@code XMLReader} that JDOM2's engine expects. */
final class Jdom2ReaderAdapter extends XMLFilterImpl {
  private final DropInReader reader;
  private final boolean keepsForm;
  private final boolean resolvesIds;
  private final boolean placesTextExactly;
  final SAXHandler handler;
  final boolean dropsIgnorable;
  final boolean dropsBlank;
  final boolean expands;

  Jdom2ReaderAdapter(GraftSaxBuilder settings, DropInReader reader, SAXHandler handler) {
    boolean wantsPlaces =
        !(handler instanceof Jdom2ResultHandler)
            || handler.getFactory() instanceof LocatedJDOMFactory;
    this.reader = wantsPlaces ? reader.withLocations() : reader;
    this.keepsForm = settings.keepsForm();
    this.resolvesIds = settings.parserSettings().resolvesDtdUris();
    this.placesTextExactly = wantsPlaces && reader.usesBuiltInParser();
    this.handler = handler;
    this.dropsIgnorable = settings.getIgnoringElementContentWhitespace();
    this.dropsBlank = settings.getIgnoringBoundaryWhitespace();
    this.expands = settings.getExpandEntities();
    setEntityResolver(settings.getEntityResolver());
    setDTDHandler(Objects.requireNonNullElse(settings.getDTDHandler(), handler));
    setErrorHandler(
        Objects.requireNonNullElseGet(settings.getErrorHandler(), BuilderErrorHandler::new));
  }

  @Override
  public void parse(InputSource input) throws SAXException, IOException {
    handler.setIgnoringElementContentWhitespace(dropsIgnorable);
    handler.setIgnoringBoundaryWhitespace(dropsBlank);
    handler.setExpandEntities(expands);
    Receiver builder =
        handler instanceof Jdom2ResultHandler result
            ? result.newBuilder(keepsForm, placesTextExactly)
            : toUsersHandler();
    reader.send(
        input,
        keepsForm ? builder : new Jdom2ParentForm(builder, expands, dropsBlank, resolvesIds));
  }

  private Receiver toUsersHandler() {
    return new ProxyReceiver(UserSaxHandlers.building(handler)) {
      // JDOM2's handler writes the subset without escaping, and mixes the external one in.
      @Override
      public void docType(DocType docType) {
        super.docType(docType);
        Document document = handler.getDocument();
        if (document != null && document.getDocType() != null) {
          document.getDocType().setInternalSubset(Jdom2Builder.subsetText(docType));
        }
      }
    };
  }
}
