package org.xmlgraft.assertions;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;

/**
 * A schema or DTD that XML of any model can be validated against. It is immutable and may be shared
 * between tests and threads. Nothing is fetched that a document names on the network.
 *
 * @since 0.2.0
 */
@SuppressWarnings("exports")
public final class XmlGrammar {
  private static final ReadOptions LOCAL =
      ReadOptions.defaults().withExternalAccess(ExternalAccess.INPUT_FOLDER);
  private static final String GIVEN_TEXT = "xmlgraft:dtd";

  private final String title;
  private final Validation validation;

  private XmlGrammar(String title, Validation validation) {
    this.title = title;
    this.validation = validation;
  }

  /** Returns the grammar of a schema that is already compiled. */
  public static XmlGrammar of(Schema schema) {
    return new XmlGrammar(
        "the schema", Validation.withoutDocType(ReadOptions.defaults().withSchema(schema)));
  }

  /**
   * Compiles W3C XML Schemas. They may include and import local files.
   *
   * @param schemas each is whatever {@link Xml#sourceOf} takes; an imported one goes first
   * @throws XmlException if one cannot be read, or is not a correct schema
   * @throws IllegalArgumentException if there is none
   */
  public static XmlGrammar schema(Object... schemas) {
    if (schemas.length == 0) {
      throw new IllegalArgumentException("At least one schema is needed.");
    }
    Source[] sources =
        Arrays.stream(schemas).map(xml -> Xml.sourceOf(xml).asSource()).toArray(Source[]::new);
    SchemaFactory factory = SchemaFactory.newDefaultInstance();
    try {
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
      factory.setErrorHandler(new Strict());
      return of(factory.newSchema(sources));
    } catch (SAXException e) {
      Location place =
          e instanceof SAXParseException at
              ? Location.of(at.getSystemId(), at.getLineNumber(), at.getColumnNumber())
              : Location.UNKNOWN;
      String reason = "The schema cannot be used. " + e.getMessage();
      throw new XmlException(XmlException.Kind.USAGE, reason, "", place, e);
    }
  }

  /**
   * Returns a DTD that takes the place of any that a document names. The document needs no DOCTYPE.
   * A file may refer to others in or under its folder.
   *
   * @param dtd a {@link Path}, {@link File} or {@link URL}, or the declarations as a {@link String}
   * @throws IllegalArgumentException if it is none of these
   */
  public static XmlGrammar dtd(Object dtd) {
    String systemId = systemIdOf(dtd);
    ReadOptions options =
        LOCAL
            .withDtdValidation()
            .withEntityResolver(
                (publicId, wanted) -> systemId.equals(wanted) ? open(dtd, systemId) : null);
    String title = dtd instanceof String ? "the DTD" : dtd.toString();
    return new XmlGrammar(title, Validation.withDtdAt(systemId, options));
  }

  /** Returns the DTD that each document names or holds. A file must be in or under its folder. */
  public static XmlGrammar ownDtd() {
    return ownDtd(LOCAL);
  }

  /** Returns the DTD that each document names, found through these options' catalog or resolver. */
  public static XmlGrammar ownDtd(ReadOptions options) {
    return new XmlGrammar("its DTD", Validation.withOwnDocType(options.withDtdValidation()));
  }

  /**
   * Returns every validity error in document order, each of kind {@code INVALID}. Its location has
   * the element's path, and the line and column of its start tag if those are known.
   *
   * @param xml whatever {@link Xml#sourceOf} takes
   * @throws XmlException if the XML is ill-formed, or it or the DTD cannot be read
   */
  public List<XmlException> errorsIn(Object xml) {
    return validation.errorsIn(Xml.sourceOf(xml));
  }

  /** Returns a short name for messages. */
  @Override
  public String toString() {
    return title;
  }

  private static String systemIdOf(Object dtd) {
    if (dtd instanceof String) {
      return GIVEN_TEXT;
    } else if (dtd instanceof Path file) {
      return file.toUri().toString();
    } else if (dtd instanceof File file) {
      return systemIdOf(file.toPath());
    } else if (dtd instanceof URL url) {
      return url.toString();
    }
    throw new IllegalArgumentException(
        "A DTD must be a Path, File, URL or String, but this is a " + dtd.getClass().getName());
  }

  /** Returns null for a file, which the reading options can open. */
  private static @Nullable InputSource open(Object dtd, String systemId) throws IOException {
    InputSource input = new InputSource(systemId);
    if (dtd instanceof String text) {
      input.setCharacterStream(new StringReader(text));
    } else if (dtd instanceof URL url) {
      input.setByteStream(url.openStream());
    } else {
      return null;
    }
    return input;
  }

  /** The JDK only warns of an include that it cannot read, and then validates against the rest. */
  private static final class Strict extends DefaultHandler {
    @Override
    public void warning(SAXParseException e) throws SAXException {
      if (e.getException() instanceof IOException) {
        throw e;
      }
    }

    @Override
    public void error(SAXParseException e) throws SAXException {
      throw e;
    }
  }
}
