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
import org.xml.sax.InputSource;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.OpenStreams;
import org.xmlgraft.internal.Uris;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;

/** Finds and opens the DTDs and entities that the options allow, for one read. */
public final class ExternalResources implements Closeable {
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

  /** Returns the source with a stream, which is closed at the end of the read. */
  public InputSource open(InputSource source, String uri) {
    InputSource ready = new InputSource(Objects.requireNonNullElse(source.getSystemId(), uri));
    ready.setPublicId(source.getPublicId());
    ready.setEncoding(source.getEncoding());
    if (source.getCharacterStream() != null) {
      ready.setCharacterStream(source.getCharacterStream());
      opened.add(ready.getCharacterStream());
    } else {
      ready.setByteStream(
          source.getByteStream() != null ? source.getByteStream() : open(ready.getSystemId()));
      opened.add(ready.getByteStream());
    }
    return ready;
  }

  @Override
  public void close() throws IOException {
    opened.close();
  }

  private static InputStream open(String systemId) {
    try {
      return Uris.open(Uris.absolute(systemId));
    } catch (IOException e) {
      throw new XmlException(
          "The DTD or entity " + systemId + " cannot be read (" + Uris.reason(e) + ").",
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
            throw new XmlException("The catalog " + Path.of(file) + " does not exist.");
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
      throw new XmlException("A catalog cannot be used: " + e.getMessage(), Location.UNKNOWN, e);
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
