package org.xmlgraft.dropin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogFeatures;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DeclHandler;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/**
 * The SAX features and properties that the user set on a drop-in. Immutable. They are recorded here
 * because a parser cannot tell them from its defaults, and its defaults are to fetch everything.
 */
@SuppressWarnings("exports")
public final class ParserSettings {
  /** The settings of a user who set nothing. */
  public static final ParserSettings NONE = new ParserSettings(Map.of(), false);

  /** The SAX feature for namespaces. */
  public static final String NAMESPACES = "http://xml.org/sax/features/namespaces";

  /** The SAX feature for validation. */
  public static final String VALIDATION = "http://xml.org/sax/features/validation";

  /** Xerces's feature for XInclude. */
  public static final String XINCLUDE = "http://apache.org/xml/features/xinclude";

  /** Xerces's feature for reading the external subset. */
  public static final String EXTERNAL_DTD =
      "http://apache.org/xml/features/nonvalidating/load-external-dtd";

  /** The SAX feature for reading external entities in content. */
  public static final String EXTERNAL_ENTITIES =
      "http://xml.org/sax/features/external-general-entities";

  /** The SAX feature for reading external parameter entities. */
  public static final String EXTERNAL_PARAMETER_ENTITIES =
      "http://xml.org/sax/features/external-parameter-entities";

  /** The features that have a parser read the external subset and external entities. */
  public static final List<String> FETCHING =
      List.of(EXTERNAL_DTD, EXTERNAL_ENTITIES, EXTERNAL_PARAMETER_ENTITIES);

  static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
  static final String LEXICAL_HANDLER = "http://xml.org/sax/properties/lexical-handler";
  static final String DECLARATION_HANDLER = "http://xml.org/sax/properties/declaration-handler";

  private static final String RESOLVE_DTD_URIS = "http://xml.org/sax/features/resolve-dtd-uris";
  private static final String MAX_DEPTH = "jdk.xml.maxElementDepth";
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  /** The settings that need no SAX parser, whatever their value, with the type of that value. */
  private static final Map<String, Class<?>> PORTABLE =
      Map.ofEntries(
          Map.entry(EXTERNAL_DTD, Boolean.class),
          Map.entry(EXTERNAL_ENTITIES, Boolean.class),
          Map.entry(EXTERNAL_PARAMETER_ENTITIES, Boolean.class),
          Map.entry(NO_DOCTYPE, Boolean.class),
          Map.entry(XINCLUDE, Boolean.class),
          Map.entry(RESOLVE_DTD_URIS, Boolean.class),
          Map.entry("http://xml.org/sax/features/namespace-prefixes", Boolean.class),
          Map.entry(XMLConstants.FEATURE_SECURE_PROCESSING, Boolean.class),
          Map.entry(XMLConstants.ACCESS_EXTERNAL_DTD, String.class),
          Map.entry(XMLConstants.ACCESS_EXTERNAL_SCHEMA, String.class),
          Map.entry(LEXICAL_HANDLER, LexicalHandler.class),
          Map.entry(DECLARATION_HANDLER, DeclHandler.class));

  /** Features for what xmlgraft's own parser always does. */
  private static final List<String> ALWAYS_ON =
      List.of(NAMESPACES, XINCLUDE + "/fixup-base-uris", XINCLUDE + "/fixup-language");

  private static final List<String> NEEDING_RESOURCES =
      List.of(VALIDATION, XINCLUDE, "http://apache.org/xml/features/validation/dynamic");
  private static final List<String> ALLOWING_RESOURCES =
      List.of(
          XMLConstants.ACCESS_EXTERNAL_DTD,
          XMLConstants.ACCESS_EXTERNAL_SCHEMA,
          CatalogFeatures.Feature.FILES.getPropertyName());
  private static final List<String> SYSTEM_PROPERTIES =
      List.of(
          "jdk.xml.entityExpansionLimit",
          "jdk.xml.entityReplacementLimit",
          "jdk.xml.elementAttributeLimit",
          "jdk.xml.totalEntitySizeLimit",
          "jdk.xml.maxGeneralEntitySizeLimit",
          "jdk.xml.maxParameterEntitySizeLimit",
          MAX_DEPTH,
          "jdk.xml.maxXMLNameLimit",
          "jdk.xml.dtd.support",
          "entityExpansionLimit",
          "elementAttributeLimit",
          "javax.xml.accessExternalDTD",
          "javax.xml.catalog.files",
          "java.xml.config.file");

  private final Map<String, Object> values;
  private final boolean asked;

  private ParserSettings(Map<String, Object> values, boolean asked) {
    this.values = values;
    this.asked = asked;
  }

  /** Whether a parser has this feature, and has it on. */
  public static boolean isOn(XMLReader parser, String feature) {
    return state(parser, feature, false);
  }

  /** Whether a parser processes namespaces. */
  public static boolean hasNamespaces(XMLReader parser) {
    return state(parser, NAMESPACES, true);
  }

  /** Whether xmlgraft's own parser can do what this feature or property asks. */
  public static boolean isPortable(String name, @Nullable Object value) {
    if (ALWAYS_ON.contains(name)) {
      return Objects.equals(value, true);
    }
    Class<?> type = PORTABLE.get(name);
    return type != null
        ? type.isInstance(value)
        : NEEDING_RESOURCES.contains(name) && Objects.equals(value, false);
  }

  /** Returns a copy with a feature or property, or without it if the value is null. */
  public ParserSettings with(String name, @Nullable Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.compute(name, (key, old) -> value);
    return new ParserSettings(Collections.unmodifiableMap(changed), asked);
  }

  /** Returns a copy with a feature or property that applies unless the user set it. */
  public ParserSettings withDefault(String name, Object value) {
    return values.containsKey(name) ? this : with(name, value);
  }

  /** Returns a copy for a user who asked for fetching in a way that the parser does not show. */
  public ParserSettings askingToFetch() {
    return new ParserSettings(values, true);
  }

  /** Returns the settings by name, in the order in which they were made. */
  public Map<String, Object> values() {
    return values;
  }

  /** Sets all of these on a parser. */
  public void applyTo(XMLReader parser) throws SAXException {
    for (Map.Entry<String, Object> setting : values.entrySet()) {
      if (setting.getValue() instanceof Boolean state) {
        parser.setFeature(setting.getKey(), state);
      } else {
        parser.setProperty(setting.getKey(), setting.getValue());
      }
    }
  }

  /** Whether the system identifiers of declarations are to be reported as absolute URIs. */
  public boolean resolvesDtdUris() {
    return !isOff(RESOLVE_DTD_URIS);
  }

  /** Whether these settings ask for DTDs and external entities to be read. */
  public boolean askToFetch() {
    return asked
        || (!values.isEmpty()
            && (FETCHING.stream().anyMatch(this::isOn)
                || isOn(XINCLUDE)
                || ALLOWING_RESOURCES.stream().anyMatch(name -> !text(name).isEmpty())));
  }

  /** Whether the user turned this feature on. */
  public boolean isOn(String feature) {
    return Objects.equals(values.get(feature), true);
  }

  boolean isOff(String feature) {
    return Objects.equals(values.get(feature), false);
  }

  boolean arePortable() {
    for (Map.Entry<String, Object> setting : values.entrySet()) {
      if (!isPortable(setting.getKey(), setting.getValue())) {
        return false;
      }
    }
    return true;
  }

  /** Whether these settings keep something from being read. */
  boolean restrictFetching() {
    return isOn(NO_DOCTYPE)
        || values.containsKey(XMLConstants.ACCESS_EXTERNAL_DTD)
        || FETCHING.stream().anyMatch(this::isOff);
  }

  /** Whether a system property configures the JDK's parsers. */
  static boolean areSetForTheJvm() {
    for (String name : SYSTEM_PROPERTIES) {
      if (System.getProperty(name) != null) {
        return true;
      }
    }
    return false;
  }

  boolean askToFetch(XMLReader parser) {
    return askToFetch()
        || hasUsersResolver(parser)
        || NEEDING_RESOURCES.stream().anyMatch(feature -> isOn(parser, feature))
        || System.getProperty("javax.xml.catalog.files") != null;
  }

  /** We count the depth ourselves, so the parser's limit must become ours to be of any use. */
  ReadOptions raisingDepth(ReadOptions options, XMLReader parser) {
    long depth =
        Stream.of(
                text(MAX_DEPTH),
                text("http://www.oracle.com/xml/jaxp/properties/maxElementDepth"),
                System.getProperty(MAX_DEPTH, ""),
                positiveDepthOf(parser))
            .filter(NUMBER.asMatchPredicate())
            .mapToLong(Long::parseLong)
            .map(number -> number == 0 ? Long.MAX_VALUE : number)
            .findFirst()
            .orElse(0);
    long usual = ReadOptions.defaults().limit(Limit.DEPTH);
    return depth > usual && options.limit(Limit.DEPTH) == usual
        ? options.withLimit(Limit.DEPTH, depth)
        : options;
  }

  /** Zero is the default of JDK 17, and so does not show that the user lifted the limit. */
  private static String positiveDepthOf(XMLReader parser) {
    try {
      String depth = String.valueOf(parser.getProperty(MAX_DEPTH));
      return depth.equals("0") ? "" : depth;
    } catch (SAXException e) {
      return "";
    }
  }

  private String text(String name) {
    return Objects.toString(values.get(name), "");
  }

  /** An earlier read leaves an idle resolver in a parser that refuses null. */
  private static boolean hasUsersResolver(XMLReader parser) {
    EntityResolver resolver = parser.getEntityResolver();
    return resolver != null && resolver.getClass() != DefaultHandler2.class;
  }

  private static boolean state(XMLReader parser, String feature, boolean ifUnknown) {
    try {
      return parser.getFeature(feature);
    } catch (SAXException e) {
      return ifUnknown;
    }
  }
}
