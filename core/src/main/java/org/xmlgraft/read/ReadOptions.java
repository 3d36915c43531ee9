package org.xmlgraft.read;

import java.io.Serializable;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.XMLReader;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.internal.BindingRules;

/**
 * How to read. Immutable, safe to share between threads, and serializable if the objects that you
 * put in are; that form is for sending to the same release, not for storing. By default nothing but
 * the input is opened.
 */
public final class ReadOptions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final ReadOptions DEFAULTS = new ReadOptions(new Values());

  /** Never changed once it is stored here. */
  private final Values values;

  private ReadOptions(Values values) {
    this.values = values;
  }

  /** Returns the default options. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Returns a copy that uses this parser: {@code "xmlgraft"}, which is the default, {@code "jdk"},
   * the name of an installed {@link XmlParser}, or the class name of a SAX 2 {@code XMLReader} or
   * SAX 1 {@code Parser}. {@code "aalto"} is a deprecated name for the default.
   */
  public ReadOptions withParser(String name) {
    Objects.requireNonNull(name, "name");
    return with(
        copy -> {
          copy.parserName = name;
          copy.readers = null;
        });
  }

  /**
   * Returns a copy that asks the supplier for a SAX parser each time. The parser's features stay as
   * they are, and so do its resolver and error handler unless these options have one. The JDK's
   * parser keeps each of its own limits that you set, or that is lower than our default. Wrap a SAX
   * 1 parser in a {@code ParserAdapter}.
   */
  public ReadOptions withParser(Supplier<? extends XMLReader> readers) {
    Objects.requireNonNull(readers, "readers");
    return with(
        copy -> {
          copy.parserName = null;
          copy.readers = readers;
        });
  }

  /** Returns a copy that decodes bytes in this encoding, whatever the document declares. */
  public ReadOptions withEncoding(Charset encoding) {
    return with(copy -> copy.encoding = encoding.name());
  }

  /** Returns a copy with another value for a limit. {@code Long.MAX_VALUE} lifts it. */
  public ReadOptions withLimit(Limit limit, long value) {
    if (value < 1) {
      throw new IllegalArgumentException("The limit " + limit + " must be at least 1: " + value);
    }
    return with(copy -> copy.limits[limit.ordinal()] = value);
  }

  /**
   * Returns a copy that asks this resolver for DTDs and external entities first. Where it returns
   * null, the catalogs and then the {@link ExternalAccess} decide.
   */
  public ReadOptions withEntityResolver(EntityResolver resolver) {
    return with(copy -> copy.resolver = Objects.requireNonNull(resolver, "resolver"));
  }

  /** Returns a copy that also looks DTDs and external entities up in this OASIS XML catalog. */
  public ReadOptions withCatalog(Path catalog) {
    return with(
        copy ->
            copy.catalogs =
                Stream.concat(copy.catalogs.stream(), Stream.of(catalog.toUri())).toList());
  }

  /** Returns a copy that may open this much of what a document refers to. */
  public ReadOptions withExternalAccess(ExternalAccess access) {
    return with(copy -> copy.access = Objects.requireNonNull(access, "access"));
  }

  /**
   * Returns a copy that replaces each {@code xi:include} with what it names, by XInclude 1.0. An
   * included file must be allowed as an external entity must, for instance by {@link
   * ExternalAccess#INPUT_FOLDER}. The limits and a schema apply to the whole result.
   *
   * @since 0.2.0
   */
  public ReadOptions withXInclude() {
    return with(copy -> copy.includes = true);
  }

  /** Returns a copy that validates against the document's DTD, which must be within reach. */
  public ReadOptions withDtdValidation() {
    return with(copy -> copy.validatesDtd = true);
  }

  /** Returns a copy that validates against this schema and adds its default values. */
  public ReadOptions withSchema(Schema schema) {
    return with(copy -> copy.schema = Objects.requireNonNull(schema, "schema"));
  }

  /**
   * Returns a copy that tells this handler of warnings and errors. Without one, the first validity
   * error ends the read; with one, it does only if the handler throws.
   */
  public ReadOptions withErrorHandler(ErrorHandler handler) {
    return with(copy -> copy.errorHandler = Objects.requireNonNull(handler, "handler"));
  }

  /** Returns a copy that keeps each entity reference in content as a node, unexpanded. */
  public ReadOptions withEntityReferences() {
    return with(copy -> copy.keepsReferences = true);
  }

  /** Returns a copy in which elements from an external entity have that entity's base URI. */
  public ReadOptions withEntityBaseUris() {
    return with(copy -> copy.entityBaseUris = true);
  }

  /** Returns a copy that drops whitespace where the DTD allows only elements. */
  public ReadOptions withoutIgnorableWhitespace() {
    return with(copy -> copy.dropsIgnorable = true);
  }

  /** Returns a copy that takes names as they are written. Only DOM and text can hold the result. */
  public ReadOptions withoutNamespaces() {
    return with(copy -> copy.ignoresNamespaces = true);
  }

  /**
   * Returns a copy that reads a fragment: any sequence of text, elements, comments and
   * instructions, as an element may hold them. An XML declaration may come first, but no DOCTYPE.
   *
   * @since 0.2.0
   */
  public ReadOptions asFragment() {
    return asFragment(Map.of());
  }

  /**
   * Returns a copy that reads a fragment in which these namespaces are in scope. They take
   * precedence over those of a parent that the fragment is built under.
   *
   * @param namespaces the URI of each prefix, with the empty prefix for the default namespace
   * @throws IllegalArgumentException if XML 1.0 does not allow one of these declarations
   * @since 0.2.0
   */
  public ReadOptions asFragment(Map<String, String> namespaces) {
    Map<String, String> sorted = new TreeMap<>(namespaces);
    sorted.remove(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI);
    sorted.forEach(
        (prefix, uri) -> {
          BindingRules.Fault fault = BindingRules.faultOf(prefix, uri, false);
          if (fault != null) {
            throw new IllegalArgumentException(fault.reason() + ' ' + fault.remedy());
          }
        });
    return with(copy -> copy.fragmentNamespaces = Collections.unmodifiableMap(sorted));
  }

  /**
   * Returns the namespaces given to {@link #asFragment}, or nothing if a document is to be read.
   *
   * @since 0.2.0
   */
  public Optional<Map<String, String>> fragmentNamespaces() {
    return Optional.ofNullable(values.fragmentNamespaces);
  }

  /** Returns a copy that repairs trees, and the events of filters and foreign parsers, so. */
  public ReadOptions withRepairs(RepairOptions repairs) {
    return with(copy -> copy.repairs = Objects.requireNonNull(repairs, "repairs"));
  }

  /** Returns the value of a limit. */
  public long limit(Limit limit) {
    return values.limits[limit.ordinal()];
  }

  /** Returns how much of what a document refers to may be opened. */
  public ExternalAccess externalAccess() {
    return values.access;
  }

  /** Returns the options for repairs. */
  public RepairOptions repairs() {
    return values.repairs;
  }

  /**
   * Whether these options ask for no more than limits, so that any conforming parser can read a
   * document that has no DTD. An {@link XmlParser} leaves the rest to {@link XmlParser#builtIn}.
   */
  public boolean isPlain() {
    return values.encoding == null
        && values.resolver == null
        && values.catalogs.isEmpty()
        && values.access == ExternalAccess.NONE
        && !values.validatesDtd
        && values.fragmentNamespaces == null
        && values.schema == null
        && values.errorHandler == null
        && !values.keepsReferences
        && !values.ignoresNamespaces;
  }

  /**
   * Returns the name of the chosen parser, if one was chosen by name.
   *
   * @since 0.2.0
   */
  public Optional<String> parserName() {
    return Optional.ofNullable(values.parserName);
  }

  /**
   * Returns the supplier of SAX parsers, if one was chosen.
   *
   * @since 0.2.0
   */
  public Optional<Supplier<? extends XMLReader>> parserSupplier() {
    return Optional.ofNullable(values.readers);
  }

  /**
   * Returns the encoding that overrides what the document declares, if there is one.
   *
   * @since 0.2.0
   */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(values.encoding).map(Charset::forName);
  }

  /**
   * Returns the resolver that is asked first for DTDs and external entities, if there is one.
   *
   * @since 0.2.0
   */
  public Optional<EntityResolver> entityResolver() {
    return Optional.ofNullable(values.resolver);
  }

  /**
   * Returns the catalog files, in the order in which they are searched.
   *
   * @since 0.2.0
   */
  public List<URI> catalogs() {
    return values.catalogs;
  }

  /**
   * Whether the document is to be validated against its DTD.
   *
   * @since 0.2.0
   */
  public boolean validatesDtd() {
    return values.validatesDtd;
  }

  /**
   * Returns the schema to validate against, if there is one.
   *
   * @since 0.2.0
   */
  public Optional<Schema> schema() {
    return Optional.ofNullable(values.schema);
  }

  /**
   * Returns the handler for warnings and errors, if there is one.
   *
   * @since 0.2.0
   */
  public Optional<ErrorHandler> errorHandler() {
    return Optional.ofNullable(values.errorHandler);
  }

  /**
   * Whether entity references in content stay references.
   *
   * @since 0.2.0
   */
  public boolean keepsEntityReferences() {
    return values.keepsReferences;
  }

  /**
   * Whether elements from an external entity get that entity's base URI.
   *
   * @since 0.2.0
   */
  public boolean keepsEntityBaseUris() {
    return values.entityBaseUris;
  }

  /**
   * Whether whitespace is kept where the DTD allows only elements.
   *
   * @since 0.2.0
   */
  public boolean keepsIgnorableWhitespace() {
    return !values.dropsIgnorable;
  }

  /**
   * Whether names have namespaces, as they do unless {@link #withoutNamespaces} was called.
   *
   * @since 0.2.0
   */
  public boolean isNamespaceAware() {
    return !values.ignoresNamespaces;
  }

  /**
   * Whether {@link #withXInclude} was asked for. {@link XmlParser#of} sees to that for any parser.
   *
   * @since 0.2.0
   */
  public boolean processesXInclude() {
    return values.includes;
  }

  /** Returns the options for the parser in front of XInclude, which leaves the schema to later. */
  ReadOptions beforeInclusion() {
    return with(
        copy -> {
          copy.includes = false;
          copy.schema = null;
        });
  }

  private ReadOptions with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new ReadOptions(copy);
  }

  @SuppressWarnings("serial") // The user's objects may or may not be serializable.
  private static final class Values implements Cloneable, Serializable {
    private static final long serialVersionUID = 1;

    long[] limits = Arrays.stream(Limit.values()).mapToLong(Limit::defaultValue).toArray();
    List<URI> catalogs = List.of();
    ExternalAccess access = ExternalAccess.NONE;
    RepairOptions repairs = RepairOptions.defaults();
    @Nullable String parserName;
    @Nullable Supplier<? extends XMLReader> readers;
    @Nullable String encoding;
    @Nullable EntityResolver resolver;
    @Nullable Schema schema;
    @Nullable ErrorHandler errorHandler;
    @Nullable Map<String, String> fragmentNamespaces;
    boolean includes;
    boolean validatesDtd;
    boolean keepsReferences;
    boolean entityBaseUris;
    boolean dropsIgnorable;
    boolean ignoresNamespaces;

    Values copy() {
      try {
        Values copy = (Values) clone();
        copy.limits = limits.clone();
        return copy;
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
