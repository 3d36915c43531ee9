package org.xmlgraft.dom;

import java.io.IOException;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import javax.xml.validation.Validator;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xmlgraft.dropin.FetchingResolver;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;

/**
 * Wraps a schema so that it validates as it would inside the JDK's parser. There it normalizes
 * values, supplies the defaults of elements, and obeys the parser's resolver and access rules.
 */
final class ParserLikeSchema extends Schema {
  private static final List<String> PARSERS_FEATURES =
      List.of(
          "http://apache.org/xml/features/validation/schema/normalized-value",
          "http://apache.org/xml/features/validation/schema/element-default");

  private final Schema schema;
  private final @Nullable EntityResolver resolver;
  private final @Nullable Object protocols;

  /** Null means no resolver, and that {@code accessExternalSchema} was not set. */
  ParserLikeSchema(Schema schema, @Nullable EntityResolver resolver, @Nullable Object protocols) {
    this.schema = schema;
    this.resolver = resolver;
    this.protocols = protocols;
  }

  @Override
  public Validator newValidator() {
    return schema.newValidator();
  }

  @Override
  public ValidatorHandler newValidatorHandler() {
    ValidatorHandler handler = schema.newValidatorHandler();
    if (resolver != null) {
      handler.setResourceResolver(
          (type, namespace, publicId, systemId, base) -> resolve(publicId, systemId, base));
    }
    try {
      for (String feature : PARSERS_FEATURES) {
        handler.setFeature(feature, true);
      }
      if (protocols != null) {
        handler.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, protocols);
        handler.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, protocols);
      }
    } catch (SAXException ignored) {
      // The JDK's parser does not configure a validator of another make either.
    }
    return handler;
  }

  private @Nullable LSInput resolve(
      @Nullable String publicId, @Nullable String systemId, @Nullable String base) {
    InputSource source;
    try {
      source = systemId == null ? null : FetchingResolver.ask(resolver, publicId, base, systemId);
    } catch (SAXException | IOException e) {
      throw new XmlException(
          XmlException.Kind.INPUT, "The entity resolver failed: " + e, "", Location.UNKNOWN, e);
    }
    if (source == null) {
      return null;
    }
    LSInput input = ((DOMImplementationLS) JdkDom.IMPLEMENTATION).createLSInput();
    input.setSystemId(source.getSystemId() != null ? source.getSystemId() : systemId);
    input.setBaseURI(base);
    input.setEncoding(source.getEncoding());
    input.setByteStream(source.getByteStream());
    input.setCharacterStream(source.getCharacterStream());
    return input;
  }
}
