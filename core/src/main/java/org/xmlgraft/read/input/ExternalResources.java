package org.xmlgraft.read.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.xml.catalog.Catalog;
import javax.xml.catalog.CatalogException;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.EntityResolver2;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlException.Kind;
import org.xmlgraft.internal.OpenStreams;
import org.xmlgraft.internal.Uris;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;

/** Finds and opens the DTDs and entities that the options allow, for one read. */
public final class ExternalResources implements Closeable {
  /** The name by which SAX calls the external subset. */
  public static final String EXTERNAL_SUBSET = "[dtd]";

  private final ReadOptions options;
  private final @Nullable String documentId;
  private final OpenStreams opened = new OpenStreams();
  private @Nullable Catalog catalog;

  /** Starts a read of the document with this system id, or null. */
  public ExternalResources(ReadOptions options, @Nullable String documentId) {
    this.options = options;
    this.documentId = documentId;
  }

  /** Returns the URI that a catalog or the input's folder has for a resource, or null. */
  public @Nullable String findLocally(@Nullable String publicId, String systemId, String absolute) {
    String mapped = options.catalogs().isEmpty() ? null : lookUp(publicId, systemId, absolute);
    if (mapped != null) {
      return mapped;
    }
    return options.externalAccess() == ExternalAccess.INPUT_FOLDER && isInInputFolder(absolute)
        ? absolute
        : null;
  }

  /**
   * Asks the resolver, the catalogs and the rules of access, in that order, for a DTD or entity.
   * Returns it with a system id and a stream, which the caller closes, or null if none allows it.
   *
   * @param name as SAX gives it to a resolver: {@code [dtd]}, {@code %name}, {@code name} or null
   * @param baseUri the URI to which the system id is relative, or null
   * @throws XmlException if it is allowed but cannot be opened, or the resolver throws
   */
  public @Nullable InputSource find(
      @Nullable String name, @Nullable String publicId, @Nullable String baseUri, String systemId) {
    EntityResolver resolver = options.entityResolver().orElse(null);
    if (resolver == null
        && options.catalogs().isEmpty()
        && options.externalAccess() == ExternalAccess.NONE) {
      return null;
    }
    String uri = Uris.absolute(Uris.resolve(baseUri, systemId));
    InputSource source = answerOf(() -> ask(resolver, name, publicId, baseUri, systemId));
    if (source != null) {
      return withStream(source, uri);
    }
    String local = findLocally(publicId, systemId, uri);
    if (local != null) {
      return withStream(new InputSource(local), uri);
    }
    // XHTML's DTDs are not worth a request, since their named characters are known.
    boolean mayFetch =
        options.externalAccess() == ExternalAccess.ANY && !XhtmlCharacters.areDeclaredBy(publicId);
    return mayFetch ? withStream(new InputSource(uri), uri) : null;
  }

  /**
   * Returns, as {@link #find} does, the DTD that the resolver has for a document that names none.
   */
  public @Nullable InputSource offeredSubset(String root) {
    InputSource source =
        options.entityResolver().orElse(null) instanceof EntityResolver2 resolver
            ? answerOf(() -> resolver.getExternalSubset(root, documentId))
            : null;
    return source == null ? null : withStream(source, null);
  }

  /** Asks a resolver, which may be null, in the way of its own version of SAX. */
  public static @Nullable InputSource ask(
      @Nullable EntityResolver resolver,
      @Nullable String name,
      @Nullable String publicId,
      @Nullable String baseUri,
      @Nullable String systemId)
      throws SAXException, IOException {
    if (resolver instanceof EntityResolver2 newer) {
      return newer.resolveEntity(name, publicId, baseUri, systemId);
    }
    String uri = Uris.absolute(Uris.resolve(baseUri, Objects.toString(systemId, "")));
    return resolver == null ? null : resolver.resolveEntity(publicId, uri);
  }

  /** Returns the source with a stream, which is closed at the end of the read. */
  public InputSource open(InputSource source, String uri) {
    InputSource ready = withStream(source, uri);
    opened.add(streamOf(ready));
    return ready;
  }

  /** Returns the character stream of a source, or else its byte stream. */
  public static Closeable streamOf(InputSource source) {
    return source.getCharacterStream() != null
        ? source.getCharacterStream()
        : source.getByteStream();
  }

  @Override
  public void close() throws IOException {
    opened.close();
  }

  @FunctionalInterface
  private interface Question {
    @Nullable InputSource ask() throws SAXException, IOException;
  }

  private static @Nullable InputSource answerOf(Question question) {
    try {
      return question.ask();
    } catch (IOException e) {
      String reason = "The entity resolver failed (" + Uris.reason(e) + ").";
      throw new XmlException(Kind.INPUT, reason, "", Location.UNKNOWN, e);
    } catch (SAXException e) {
      throw e.getCause() instanceof XmlException ours
          ? ours
          : new XmlException(
              Kind.INPUT, Objects.toString(e.getMessage(), e.toString()), "", Location.UNKNOWN, e);
    }
  }

  private static InputSource withStream(InputSource source, @Nullable String uri) {
    String systemId = source.getSystemId() != null ? Uris.absolute(source.getSystemId()) : uri;
    InputSource ready = new InputSource(systemId);
    ready.setPublicId(source.getPublicId());
    ready.setEncoding(source.getEncoding());
    ready.setCharacterStream(source.getCharacterStream());
    if (source.getCharacterStream() == null) {
      ready.setByteStream(
          source.getByteStream() != null ? source.getByteStream() : open(String.valueOf(systemId)));
    }
    return ready;
  }

  private static InputStream open(String uri) {
    try {
      return Uris.open(uri);
    } catch (IOException e) {
      throw new XmlException(
          Kind.INPUT,
          "The DTD or entity " + uri + " cannot be read (" + Uris.reason(e) + ").",
          "Correct its system id, or put it there.",
          Location.UNKNOWN,
          e);
    }
  }

  private @Nullable String lookUp(@Nullable String publicId, String systemId, String absolute) {
    try {
      if (catalog == null) {
        CatalogFeatures features =
            CatalogFeatures.builder().with(CatalogFeatures.Feature.RESOLVE, "continue").build();
        for (URI file : options.catalogs()) {
          if (!Files.isRegularFile(Path.of(file))) {
            throw new XmlException(
                Kind.INPUT, "The catalog " + Path.of(file) + " does not exist.", "Check its path.");
          }
        }
        catalog = CatalogManager.catalog(features, options.catalogs().toArray(URI[]::new));
      }
      for (String id : List.of(systemId, absolute)) {
        InputSource match = CatalogManager.catalogResolver(catalog).resolveEntity(publicId, id);
        if (match != null && match.getSystemId() != null) {
          return match.getSystemId();
        }
      }
      return null;
    } catch (CatalogException | IllegalArgumentException e) {
      throw new XmlException(
          Kind.INPUT, "A catalog cannot be used: " + e.getMessage(), "", Location.UNKNOWN, e);
    }
  }

  private boolean isInInputFolder(String uri) {
    Path input = documentId == null ? null : Uris.toFile(documentId);
    Path folder = input == null ? null : input.getParent();
    Path file = Uris.toFile(uri);
    try {
      // Real paths, so that neither ".." nor a link leads out.
      return folder != null
          && file != null
          && Files.isRegularFile(file)
          && file.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException e) {
      return false;
    }
  }
}
