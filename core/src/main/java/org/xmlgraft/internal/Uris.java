package org.xmlgraft.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves and opens the URI references that XML allows, which may hold spaces and any letter. */
public final class Uris {
  private Uris() {}

  /**
   * Resolves a reference by RFC 3986, and escapes the characters that a URI cannot hold. Without a
   * base, it returns the reference as it is.
   */
  public static String resolve(@Nullable String base, String reference) {
    UriParts relative = UriParts.of(reference);
    if (base == null || relative.isWindowsPath()) {
      return reference;
    }
    UriParts parent = UriParts.of(base);
    int entry = base.lastIndexOf("!/");
    if (entry > 0 && parent.isOpaque() && relative.scheme() == null) {
      // In jar:file:/a.jar!/b.xml the root is that of the archive, as for Java's URL class.
      String archive = UriParts.of(base.substring(0, entry + 1)).toString();
      return archive + UriParts.of(base.substring(entry + 1)).resolve(relative);
    }
    return parent.resolve(relative).toString();
  }

  /** Returns a relative reference from the base to the URI, or the URI itself if there is none. */
  public static String relativize(@Nullable String base, String uri) {
    if (base == null) {
      return uri;
    }
    UriParts target = UriParts.of(uri);
    String from = UriParts.of(base).path();
    int common = from.lastIndexOf('/') + 1;
    StringBuilder path = new StringBuilder();
    while (common > 0 && !target.path().startsWith(from.substring(0, common))) {
      path.append("../");
      common = from.lastIndexOf('/', common - 2) + 1;
    }
    String rest = target.path().substring(common);
    // Nothing would mean the base itself, and a colon would end a scheme.
    path.append(path.isEmpty() && (rest.isEmpty() || rest.contains(":")) ? "./" : "").append(rest);
    String relative =
        new UriParts(null, null, path.toString(), target.query(), target.fragment()).toString();
    return resolve(base, relative).equals(target.toString()) ? relative : uri;
  }

  /** Parses a system identifier after escaping the characters that a URI cannot hold. */
  public static URI parse(String systemId) throws URISyntaxException {
    return new URI(UriParts.of(systemId).toString());
  }

  /** Returns a system identifier as an absolute URI, taking one without a scheme for a file. */
  public static String absolute(String systemId) {
    UriParts parts = UriParts.of(systemId);
    if (parts.scheme() != null && !parts.isWindowsPath()) {
      return systemId;
    }
    try {
      return Path.of(systemId).toUri().toString();
    } catch (InvalidPathException e) {
      return systemId;
    }
  }

  /** Opens what an absolute URI names. */
  public static InputStream open(String uri) throws IOException {
    Path file = toFile(uri);
    try {
      return file != null ? Files.newInputStream(file) : parse(uri).toURL().openStream();
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException("not a URL or a file name", e);
    }
  }

  /** Returns in a few words why something could not be opened, read or written. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof EOFException) {
      return "it was cut short";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return Objects.toString(reason, e.toString());
  }

  /** Returns the local file that an absolute URI names, or null if it names something else. */
  public static @Nullable Path toFile(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      return null;
    }
    try {
      return Path.of(new URI(parse(uri).toASCIIString()));
    } catch (URISyntaxException | IllegalArgumentException e) {
      return null;
    }
  }
}
