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
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves and opens the URI references that XML allows, which may hold spaces and any letter. */
public final class Uris {
  private static final String TO_ESCAPE = "<>\"{}|\\^`";

  private Uris() {}

  /** Resolves a reference. Where the base is missing or either is no URI, returns the reference. */
  public static String resolve(@Nullable String base, String reference) {
    if (base == null) {
      return reference;
    }
    if (reference.isEmpty()) {
      return base;
    }
    try {
      URI baseUri = parse(base);
      URI relative = parse(reference);
      int entry = base.indexOf("!/");
      if (baseUri.isOpaque() && entry > 0 && !relative.isAbsolute()) {
        // The URI class takes jar: for opaque, so resolve within the archive.
        return base.substring(0, entry + 1) + parse(base.substring(entry + 1)).resolve(relative);
      }
      if (baseUri.getRawAuthority() != null && baseUri.getRawPath().isEmpty()) {
        baseUri = baseUri.resolve("/");
      }
      String resolved = baseUri.resolve(relative).toString();
      // The URI class drops an empty authority, which parsers and their resolvers keep.
      return base.startsWith("file:///") && !relative.isAbsolute()
          ? resolved.replaceFirst("^file:/(?!/)", "file:///")
          : resolved;
    } catch (URISyntaxException e) {
      return reference;
    }
  }

  /** Parses a system identifier after escaping the characters that a URI cannot hold. */
  public static URI parse(String systemId) throws URISyntaxException {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < systemId.length(); i++) {
      char c = systemId.charAt(i);
      if (c <= ' ' || TO_ESCAPE.indexOf(c) >= 0) {
        escaped.append(String.format(Locale.ROOT, "%%%02X", (int) c));
      } else {
        escaped.append(c);
      }
    }
    return new URI(escaped.toString());
  }

  /** Returns a system identifier as an absolute URI, taking one without a scheme for a file. */
  public static String absolute(String systemId) {
    // A scheme of one letter is a Windows drive.
    if (systemId.indexOf(':') > 1) {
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
