package org.xmlgraft.dom;

import java.util.Map;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.DropIn;
import org.xmlgraft.dropin.DropInReader;
import org.xmlgraft.dropin.ParserSettings;
import org.xmlgraft.event.Loss;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.read.ReadOptions;

/**
 * A {@link DocumentBuilderFactory} whose builders make the JDK's DOM through xmlgraft. {@link
 * DropIn} lists the differences. It knows the features and attributes of the JDK's factory, and
 * like that it is not namespace-aware until it is told to be. It does not register itself as the
 * JVM's default.
 */
@SuppressWarnings("exports")
public class GraftDocumentBuilderFactory extends DocumentBuilderFactory implements DropIn {
  private static final String DOCUMENT_CLASS =
      "http://apache.org/xml/properties/dom/document-class-name";

  private DropInReader reader = DropInReader.PLAIN;
  private ParserSettings settings = ParserSettings.NONE;
  private @Nullable Schema schema;
  private boolean includes;
  private boolean keepsForm = true;
  private @Nullable DocumentBuilderFactory jdk;

  /** Creates a factory with JAXP's defaults. */
  public GraftDocumentBuilderFactory() {}

  /** Returns a new factory of this class, where the inherited method would look another up. */
  public static GraftDocumentBuilderFactory newInstance() {
    return new GraftDocumentBuilderFactory();
  }

  /** Returns a new factory of this class that is namespace-aware. */
  public static GraftDocumentBuilderFactory newNSInstance() {
    GraftDocumentBuilderFactory factory = new GraftDocumentBuilderFactory();
    factory.setNamespaceAware(true);
    return factory;
  }

  /** Does as {@link #newInstance()}, where the parent's method would give the JDK's factory. */
  public static GraftDocumentBuilderFactory newDefaultInstance() {
    return newInstance();
  }

  /** Does as {@link #newNSInstance()}, where the parent's method would give the JDK's factory. */
  public static GraftDocumentBuilderFactory newDefaultNSInstance() {
    return newNSInstance();
  }

  @Override
  public void setKeepingForm(boolean keepsForm) {
    this.keepsForm = keepsForm;
  }

  @Override
  public void addFilter(Filter filter) {
    reader = reader.withFilter(filter);
  }

  @Override
  public void addLossListener(Consumer<? super Loss> listener) {
    reader = reader.withLossListener(listener);
  }

  @Override
  public void setReadOptions(ReadOptions options) {
    reader = reader.withOptions(options);
  }

  @Override
  public DocumentBuilder newDocumentBuilder() throws ParserConfigurationException {
    return new GraftDocumentBuilder(new DomSettings(this, settings), reader, keepsForm);
  }

  @Override
  public void setAttribute(String name, @Nullable Object value) {
    if (DOCUMENT_CLASS.equals(name) && value != null) {
      throw new IllegalArgumentException(
          name + " is not supported. For another DOM, use DomBuilders.document(implementation).");
    }
    if (jdk != null || !ParserSettings.isPortable(name, value)) {
      jdk().setAttribute(name, value);
    }
    settings = settings.with(name, value);
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    return jdk().getAttribute(name);
  }

  @Override
  public void setFeature(String name, boolean value) throws ParserConfigurationException {
    if (jdk != null || !ParserSettings.isPortable(name, value)) {
      jdk().setFeature(name, value);
    }
    settings = settings.with(name, value);
  }

  @Override
  public boolean getFeature(String name) throws ParserConfigurationException {
    return jdk().getFeature(name);
  }

  @Override
  public void setSchema(@Nullable Schema schema) {
    this.schema = schema;
  }

  @Override
  public @Nullable Schema getSchema() {
    return schema;
  }

  @Override
  public void setXIncludeAware(boolean state) {
    includes = state;
  }

  @Override
  public boolean isXIncludeAware() {
    return includes;
  }

  /**
   * Returns the JDK's factory set as this one is, which checks names and knows their defaults. It
   * makes a whole parser for each setting, so it is spared the portable ones until it is needed.
   */
  private DocumentBuilderFactory jdk() {
    DocumentBuilderFactory twin = jdk != null ? jdk : newJdkFactory();
    twin.setNamespaceAware(isNamespaceAware());
    twin.setValidating(isValidating());
    twin.setIgnoringElementContentWhitespace(isIgnoringElementContentWhitespace());
    twin.setExpandEntityReferences(isExpandEntityReferences());
    twin.setIgnoringComments(isIgnoringComments());
    twin.setCoalescing(isCoalescing());
    twin.setXIncludeAware(includes);
    twin.setSchema(schema);
    jdk = twin;
    return twin;
  }

  private DocumentBuilderFactory newJdkFactory() {
    DocumentBuilderFactory twin = DocumentBuilderFactory.newDefaultInstance();
    try {
      for (Map.Entry<String, Object> setting : settings.values().entrySet()) {
        if (setting.getValue() instanceof Boolean state) {
          twin.setFeature(setting.getKey(), state);
        } else {
          twin.setAttribute(setting.getKey(), setting.getValue());
        }
      }
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's factory refuses a standard feature", e);
    }
    return twin;
  }
}
