package org.xmlgraft.read.sax;

import java.util.Objects;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.Normalizer;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.parser.EntityTextListener;
import org.xmlgraft.sax.SaxSender;

/**
 * Validates a stream against a schema. Tags and text pass through the validator, which hands each
 * one back at once and may add defaults. All other events bypass it.
 */
public final class SchemaStage extends ProxyReceiver implements EntityTextListener {
  private final SaxSender validator;
  private final SaxTags validated;
  private final ReadOptions options;
  private final @Nullable ErrorHandler errorHandler;
  private StreamContext context = StreamContext.defaults();
  private @Nullable String baseUri;
  private boolean inCdata;

  /** Whether the validator's answers are for the text of an entity, and so go nowhere. */
  private boolean inEntity;

  private SchemaStage(
      Receiver next, Schema schema, ReadOptions options, @Nullable ErrorHandler errorHandler) {
    super(next);
    this.options = options;
    this.errorHandler = errorHandler;
    this.validated = new SaxTags(next, !options.isNamespaceAware());
    Answers answers = new Answers();
    ValidatorHandler handler = schema.newValidatorHandler();
    handler.setContentHandler(answers);
    handler.setErrorHandler(answers);
    this.validator = new SaxSender(handler);
  }

  /**
   * Returns the receiver, behind a validator if the options have a schema.
   *
   * @param fallback who hears of errors if the options name no handler, or null
   */
  public static Receiver before(
      Receiver out, ReadOptions options, @Nullable ErrorHandler fallback) {
    Schema schema = options.schema().orElse(null);
    if (schema == null) {
      return out;
    }
    // A schema can add attributes without their prefixes.
    Receiver repaired = new Normalizer(out, options.repairs());
    return new SchemaStage(repaired, schema, options, options.errorHandler().orElse(fallback));
  }

  @Override
  public Receiver forEntityText() {
    return new ProxyReceiver(validator) {
      @Override
      public void startContent() {
        unanswered(validator::startContent);
      }

      @Override
      public void characters(String text, TextKind kind) {
        unanswered(() -> validator.characters(text, TextKind.PLAIN));
      }

      @Override
      public void endElement() {
        unanswered(validator::endElement);
      }
    };
  }

  @Override
  public void entityReference(String name) {
    if (options.keepsEntityReferences() && options.processesXInclude()) {
      throw context.error(
          XmlException.Kind.USAGE,
          "With XInclude, a schema cannot check the text of &"
              + name
              + "; while it stays a reference.",
          "Let the entities be expanded.");
    }
    super.entityReference(name);
  }

  @Override
  public void open(StreamContext opened) {
    if (opened.isFragment()) {
      throw opened.error(
          XmlException.Kind.USAGE,
          "A schema validates a document or one element, and this is a fragment.",
          "Validate its elements one by one.");
    }
    context = opened;
    inEntity = false;
    validated.clear();
    validator.open(opened);
    super.open(opened);
  }

  @Override
  public void startDocument(DocumentInfo info) {
    validator.startDocument(info);
    super.startDocument(info);
  }

  @Override
  public void docType(DocType docType) {
    validated.setDocType(docType);
    super.docType(docType);
  }

  @Override
  public void startElement(Name name) {
    baseUri = null;
    validator.startElement(name);
  }

  @Override
  public void baseUri(String uri) {
    baseUri = uri;
  }

  @Override
  public void namespace(String prefix, String uri) {
    validator.namespace(prefix, uri);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    validator.attribute(name, value, type, specified);
  }

  @Override
  public void startContent() {
    validator.startContent();
  }

  @Override
  public void characters(String text, TextKind kind) {
    inCdata = kind == TextKind.CDATA;
    validator.characters(text, inCdata ? TextKind.PLAIN : kind);
    if (inCdata && text.isEmpty()) {
      super.characters(text, kind);
    }
    inCdata = false;
  }

  @Override
  public void endElement() {
    validator.endElement();
  }

  @Override
  public void close() {
    validator.close();
    super.close();
  }

  private void unanswered(Runnable event) {
    inEntity = true;
    event.run();
    inEntity = false;
  }

  /** What the validator sends back. */
  private final class Answers extends DefaultHandler {
    @Override
    public void startPrefixMapping(String prefix, String uri) {
      if (!inEntity) {
        validated.declare(prefix, uri);
      }
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
      if (!inEntity) {
        validated.start(uri, localName, name, attributes, baseUri);
      }
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      if (!inEntity) {
        validated.end();
      }
    }

    @Override
    public void characters(char[] chars, int start, int length) {
      if (inEntity) {
        return;
      }
      // What comes back counts, since a validator may be set to normalize values.
      next()
          .characters(new String(chars, start, length), inCdata ? TextKind.CDATA : TextKind.PLAIN);
    }

    @Override
    public void ignorableWhitespace(char[] chars, int start, int length) {
      if (inCdata) {
        characters(chars, start, length);
      } else if (options.keepsIgnorableWhitespace() && !inEntity) {
        next().characters(new String(chars, start, length), TextKind.IGNORABLE);
      }
    }

    @Override
    public void warning(SAXParseException warning) throws SAXException {
      if (errorHandler != null) {
        errorHandler.warning(warning);
      }
    }

    @Override
    public void error(SAXParseException error) {
      if (errorHandler == null) {
        throw invalid(error);
      }
      try {
        errorHandler.error(error);
      } catch (SAXException thrown) {
        throw invalid(thrown);
      }
    }

    private XmlException invalid(SAXException cause) {
      String reason = Objects.toString(cause.getMessage(), cause.toString());
      return context.locate(
          new XmlException(XmlException.Kind.INVALID, reason, "", Location.UNKNOWN, cause));
    }
  }
}
