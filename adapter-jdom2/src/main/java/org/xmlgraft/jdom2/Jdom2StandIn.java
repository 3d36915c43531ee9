package org.xmlgraft.jdom2;

import java.io.IOException;
import java.util.Objects;
import org.jdom2.Document;
import org.jdom2.input.SAXBuilder;
import org.jdom2.input.sax.BuilderErrorHandler;
import org.jdom2.input.sax.SAXHandler;
import org.jdom2.located.LocatedJDOMFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;
import org.xmlgraft.dropin.Pipeline;
import org.xmlgraft.dropin.UsersHandlers;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;

/** Stands where JDOM2's engine expects a parser, and runs our pipeline. */
final class Jdom2StandIn extends XMLFilterImpl {
  private final Pipeline pipeline;
  final SAXHandler handler;
  final boolean dropsIgnorable;
  final boolean dropsBlank;
  final boolean expands;

  Jdom2StandIn(SAXBuilder settings, Pipeline pipeline, SAXHandler handler) {
    boolean wantsPlaces =
        !(handler instanceof Jdom2Holder) || handler.getFactory() instanceof LocatedJDOMFactory;
    this.pipeline = wantsPlaces ? pipeline.withLocations() : pipeline;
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
    if (handler instanceof Jdom2Holder holder) {
      pipeline.send(input, holder.newBuilder());
    } else {
      pipeline.send(input, toUsersHandler());
    }
  }

  private Receiver toUsersHandler() {
    return new ProxyReceiver(UsersHandlers.building(handler)) {
      // JDOM2's handler writes the subset without escaping, and mixes the external one in.
      @Override
      public void docType(DocType docType) {
        super.docType(docType);
        Document document = handler.getDocument();
        if (document != null && document.getDocType() != null) {
          document.getDocType().setInternalSubset(docType.internalSubsetXml());
        }
      }
    };
  }
}
