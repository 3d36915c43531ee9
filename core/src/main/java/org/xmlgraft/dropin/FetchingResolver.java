package org.xmlgraft.dropin;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.EntityResolver2;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Uris;
import org.xmlgraft.read.input.ExternalResources;

/**
 * Makes xmlgraft's own parser obey the SAX features and JAXP properties that control fetching. If a
 * feature turns a kind of resource off, this resolver returns null and the resource is left unread.
 * Otherwise it asks the user's resolver, and then opens the URI itself if that is allowed.
 */
@SuppressWarnings("exports")
public final class FetchingResolver implements EntityResolver2 {
  private final ParserSettings settings;
  private final @Nullable EntityResolver users;
  private final boolean opens;

  /** With {@code opens}, what the user's resolver does not supply is read from its URI. */
  FetchingResolver(ParserSettings settings, @Nullable EntityResolver users, boolean opens) {
    this.settings = settings;
    this.users = users;
    this.opens = opens;
  }

  /** Asks a resolver of either version of SAX, or null, for something that is not an entity. */
  public static @Nullable InputSource ask(
      @Nullable EntityResolver resolver,
      @Nullable String publicId,
      @Nullable String baseUri,
      String systemId)
      throws SAXException, IOException {
    return ExternalResources.ask(resolver, null, publicId, baseUri, systemId);
  }

  @Override
  public @Nullable InputSource getExternalSubset(String root, @Nullable String baseUri)
      throws SAXException, IOException {
    return reads(ExternalResources.EXTERNAL_SUBSET) && users instanceof EntityResolver2 newer
        ? newer.getExternalSubset(root, baseUri)
        : null;
  }

  @Override
  public @Nullable InputSource resolveEntity(@Nullable String publicId, @Nullable String systemId)
      throws SAXException, IOException {
    return resolveEntity(null, publicId, null, systemId);
  }

  @Override
  public @Nullable InputSource resolveEntity(
      @Nullable String name,
      @Nullable String publicId,
      @Nullable String baseUri,
      @Nullable String systemId)
      throws SAXException, IOException {
    if (!reads(name)) {
      return null;
    }
    InputSource supplied = ExternalResources.ask(users, name, publicId, baseUri, systemId);
    if (supplied != null) {
      return supplied;
    }
    String uri = Uris.absolute(Uris.resolve(baseUri, Objects.toString(systemId, "")));
    Object protocols = settings.values().get(XMLConstants.ACCESS_EXTERNAL_DTD);
    // The JDK does not apply this property to XInclude.
    if (name != null && (protocols != null || opens)) {
      checkProtocol(uri, protocols != null ? protocols.toString() : JvmDefault.PROTOCOLS);
    }
    return opens ? new InputSource(uri) : null;
  }

  /** The name is that of an entity as SAX gives it, or null for a file of XInclude. */
  private boolean reads(@Nullable String name) {
    if (name == null) {
      return true;
    }
    String feature = ParserSettings.EXTERNAL_ENTITIES;
    if (name.equals(ExternalResources.EXTERNAL_SUBSET)) {
      feature = ParserSettings.EXTERNAL_DTD;
    } else if (name.startsWith("%")) {
      feature = ParserSettings.EXTERNAL_PARAMETER_ENTITIES;
    }
    return !settings.isOff(feature) && !settings.isOn(ParserSettings.NO_DOCTYPE);
  }

  /** As in JAXP, the protocol of an archive is the one inside, as in {@code jar:file}. */
  private static void checkProtocol(String uri, String allowed) {
    String inner = uri.toLowerCase(Locale.ROOT).replaceFirst("^jar:", "");
    boolean isAllowed =
        Arrays.stream(allowed.toLowerCase(Locale.ROOT).split(","))
            .map(String::strip)
            .anyMatch(protocol -> protocol.equals("all") || inner.startsWith(protocol + ':'));
    if (!isAllowed) {
      throw new XmlException(
          XmlException.Kind.UNREAD_ENTITY,
          uri + " may not be read, because accessExternalDTD does not allow its protocol.",
          "Allow it, or supply the file with an entity resolver.");
    }
  }

  /** What the JVM's file {@code jaxp.properties} allows. It is looked up on first use. */
  private static final class JvmDefault {
    static final String PROTOCOLS = lookUp();

    private static String lookUp() {
      try {
        return String.valueOf(
            SAXParserFactory.newDefaultInstance()
                .newSAXParser()
                .getProperty(XMLConstants.ACCESS_EXTERNAL_DTD));
      } catch (ParserConfigurationException | SAXException e) {
        throw new IllegalStateException("The JDK's SAX parser is not available", e);
      }
    }
  }
}
