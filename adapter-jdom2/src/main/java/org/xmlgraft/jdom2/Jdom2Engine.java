package org.xmlgraft.jdom2;

import java.io.IOException;
import java.util.Objects;
import org.jdom2.DefaultJDOMFactory;
import org.jdom2.Document;
import org.jdom2.JDOMFactory;
import org.jdom2.Parent;
import org.jdom2.input.SAXBuilder;
import org.jdom2.input.sax.BuilderErrorHandler;
import org.jdom2.input.sax.SAXBuilderEngine;
import org.jdom2.input.sax.SAXHandler;
import org.jdom2.located.LocatedJDOMFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;
import org.xmlgraft.dropin.Pipeline;
import org.xmlgraft.dropin.UsersHandlers;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.model.Target;

/**
 * JDOM2's own engine with our pipeline in the place of its parser, so that it takes the same inputs
 * and throws the same exceptions.
 */
final class Jdom2Engine extends SAXBuilderEngine {
  private final StandIn parser;

  Jdom2Engine(SAXBuilder settings, Pipeline pipeline, SAXHandler handler) {
    this(new StandIn(settings, pipeline, handler), settings.isValidating());
  }

  private Jdom2Engine(StandIn parser, boolean validating) {
    super(parser, parser.handler, validating);
    this.parser = parser;
  }

  // The parent asks the handler, which forgets these three after each document.

  @Override
  public boolean getIgnoringElementContentWhitespace() {
    return parser.dropsIgnorable;
  }

  @Override
  public boolean getIgnoringBoundaryWhitespace() {
    return parser.dropsBlank;
  }

  @Override
  public boolean getExpandEntities() {
    return parser.expands;
  }

  /** A handler that gets no events, and shows the engine the document of our builder. */
  static final class Holder extends SAXHandler {
    private @Nullable Document document;

    Holder(@Nullable JDOMFactory factory) {
      super(factory);
    }

    @Override
    public Document getDocument() {
      return document != null ? document : super.getDocument();
    }

    @Override
    protected void resetSubCLass() {
      document = null;
    }

    Receiver newBuilder() {
      JDOMFactory factory = getFactory();
      boolean isStock = factory.getClass() == DefaultJDOMFactory.class;
      return new Jdom2Builder<>(
          Target.document(Document.class), isStock ? Jdom2Builder.UNCHECKED : factory) {
        // Taken at the start, because an exception carries the part that was built.
        @Override
        protected Parent newDocument(DocumentInfo info) {
          Document started = (Document) super.newDocument(info);
          document = started;
          return started;
        }
      };
    }
  }

  private static final class StandIn extends XMLFilterImpl {
    private final Pipeline pipeline;
    private final SAXHandler handler;
    private final boolean dropsIgnorable;
    private final boolean dropsBlank;
    private final boolean expands;

    StandIn(SAXBuilder settings, Pipeline pipeline, SAXHandler handler) {
      boolean wantsPlaces =
          !(handler instanceof Holder) || handler.getFactory() instanceof LocatedJDOMFactory;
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
      if (handler instanceof Holder holder) {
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
}
