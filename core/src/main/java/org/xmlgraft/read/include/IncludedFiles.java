package org.xmlgraft.read.include;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.EntityResolver2;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.OpenStreams;
import org.xmlgraft.internal.Uris;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.input.ExternalResources;

/**
 * Opens included files by the rules for external entities. "The input's folder" is always that of
 * the outermost document, so this is also the resolver for the DTDs of included files.
 */
final class IncludedFiles implements EntityResolver2 {
  private final ReadOptions options;
  private final @Nullable EntityResolver users;
  private final ExternalResources resources;
  private final @Nullable Path document;

  IncludedFiles(ReadOptions options, @Nullable String documentId) {
    this.options = options;
    this.users = options.entityResolver().orElse(null);
    this.resources = new ExternalResources(options, documentId);
    this.document = documentId == null ? null : Uris.toFile(documentId);
  }

  /** Returns the same string for every spelling of a local file's URI. */
  static String identityOf(String uri) {
    Path file = Uris.toFile(uri);
    try {
      return file == null ? uri : file.toRealPath().toString();
    } catch (IOException e) {
      return uri;
    }
  }

  /**
   * Returns an input with a system id and a stream.
   *
   * @throws IOException if the file is missing or unreadable, which a fallback may make up for
   * @throws XmlException if the options do not allow it, which no fallback may hide
   */
  InputSource open(String href, @Nullable String baseUri, OpenStreams toClose) throws IOException {
    String uri = Uris.absolute(Uris.resolve(baseUri, href));
    InputSource found;
    try {
      found = resolveEntity(null, null, baseUri, href);
    } catch (SAXException e) {
      String reason = "The entity resolver refused " + href + " (" + e.getMessage() + ").";
      throw e.getCause() instanceof XmlException ours
          ? ours
          : new XmlException(XmlException.Kind.INPUT, reason, "", Location.UNKNOWN, e);
    }
    if (found == null) {
      checkAllowed(href, uri);
      found = new InputSource(uri);
    }
    InputSource input = new InputSource(Uris.absolute(Objects.toString(found.getSystemId(), uri)));
    input.setEncoding(found.getEncoding());
    if (found.getCharacterStream() != null) {
      input.setCharacterStream(found.getCharacterStream());
      toClose.add(input.getCharacterStream());
    } else {
      input.setByteStream(
          found.getByteStream() != null ? found.getByteStream() : Uris.open(input.getSystemId()));
      toClose.add(input.getByteStream());
    }
    return input;
  }

  /**
   * Returns the options for parsing an included file. What describes the outermost document, such
   * as its encoding or its validation, is left out, and references are always expanded.
   */
  ReadOptions readOptions() {
    ReadOptions included =
        ReadOptions.defaults().withEntityResolver(this).withRepairs(options.repairs());
    for (Limit limit : Limit.values()) {
      included = included.withLimit(limit, options.limit(limit));
    }
    if (options.externalAccess() == ExternalAccess.ANY) {
      included = included.withExternalAccess(ExternalAccess.ANY);
    }
    included = options.parserName().map(included::withParser).orElse(included);
    included = options.errorHandler().map(included::withErrorHandler).orElse(included);
    included = options.keepsEntityBaseUris() ? included.withEntityBaseUris() : included;
    return options.keepsIgnorableWhitespace() ? included : included.withoutIgnorableWhitespace();
  }

  @Override
  public @Nullable InputSource getExternalSubset(String name, @Nullable String baseUri)
      throws SAXException, IOException {
    return users instanceof EntityResolver2 more ? more.getExternalSubset(name, baseUri) : null;
  }

  @Override
  public @Nullable InputSource resolveEntity(@Nullable String publicId, String systemId)
      throws SAXException, IOException {
    return resolveEntity(null, publicId, null, systemId);
  }

  @Override
  public @Nullable InputSource resolveEntity(
      @Nullable String name, @Nullable String publicId, @Nullable String baseUri, String systemId)
      throws SAXException, IOException {
    String uri = Uris.absolute(Uris.resolve(baseUri, systemId));
    InputSource supplied = ExternalResources.ask(users, name, publicId, baseUri, systemId);
    String local = supplied == null ? resources.findLocally(publicId, systemId, uri) : null;
    return local == null ? supplied : new InputSource(local);
  }

  private void checkAllowed(String href, String uri) throws NoSuchFileException {
    if (options.externalAccess() == ExternalAccess.ANY) {
      return;
    }
    if (options.externalAccess() != ExternalAccess.INPUT_FOLDER) {
      throw refused("The included file " + href + " may not be read.");
    }
    Path folder = document == null ? null : document.normalize().getParent();
    Path file = Uris.toFile(uri);
    if (folder != null
        && file != null
        && file.normalize().startsWith(folder)
        && !Files.exists(file)) {
      throw new NoSuchFileException(uri);
    }
    throw refused("The included file " + href + " is not a file in or under the input's folder.");
  }

  private static XmlException refused(String reason) {
    return new XmlException(
        XmlException.Kind.UNREAD_ENTITY,
        reason,
        "Allow it with ReadOptions.withExternalAccess, withCatalog or withEntityResolver.");
  }
}
