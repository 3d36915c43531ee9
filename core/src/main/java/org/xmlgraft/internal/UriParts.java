package org.xmlgraft.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The five components of a URI reference, and their resolution by section 5 of RFC 3986. {@code
 * java.net.URI} follows the older RFC 2396: it cannot resolve against {@code classpath:x/a.xml},
 * and drops an empty authority. A component that is absent is null, which differs from empty.
 */
record UriParts(
    @Nullable String scheme,
    @Nullable String authority,
    String path,
    @Nullable String query,
    @Nullable String fragment) {
  private static final Pattern COMPONENTS =
      Pattern.compile(
          "(?s)(?:([A-Za-z][A-Za-z0-9+.-]*):)?(?://([^/?#]*))?([^?#]*)(?:\\?([^#]*))?(?:#(.*))?");

  /** What no component may hold. The exception is the brackets around an IPv6 address. */
  private static final Pattern ILLEGAL =
      Pattern.compile("[\\p{Cc}\\p{Z}<>\"{}|\\\\^`#\\[\\]]|%(?!\\p{XDigit}{2})");

  /** Splits a reference. Every string is one. */
  static UriParts of(String reference) {
    Matcher parts = COMPONENTS.matcher(reference);
    if (!parts.matches()) {
      throw new AssertionError(reference);
    }
    return new UriParts(
        parts.group(1), parts.group(2), parts.group(3), parts.group(4), parts.group(5));
  }

  /** Whether the scheme is a single letter, and so a drive. */
  boolean isWindowsPath() {
    return scheme != null
        && scheme.length() == 1
        && (path.startsWith("/") || path.startsWith("\\"));
  }

  /** Whether no slash follows the scheme. */
  boolean isOpaque() {
    return scheme != null && authority == null && !path.startsWith("/");
  }

  /** Resolves a reference against this base, as section 5.2.2 says. */
  UriParts resolve(UriParts to) {
    if (to.scheme != null || to.authority != null) {
      String chosen = to.scheme != null ? to.scheme : scheme;
      return new UriParts(chosen, to.authority, withoutDots(to.path), to.query, to.fragment);
    }
    if (to.path.isEmpty()) {
      return new UriParts(
          scheme, authority, path, to.query != null ? to.query : query, to.fragment);
    }
    String merged = to.path.startsWith("/") ? to.path : folder() + to.path;
    return new UriParts(scheme, authority, withoutDots(merged), to.query, to.fragment);
  }

  /** Joins the components, and escapes the characters that a URI cannot hold. */
  @Override
  public String toString() {
    return (scheme == null ? "" : scheme + ':')
        + (authority == null
            ? ""
            : "//" + (authority.contains("[") ? authority : escape(authority)))
        + escape(path)
        + (query == null ? "" : '?' + escape(query))
        + (fragment == null ? "" : '#' + escape(fragment));
  }

  private String folder() {
    return authority != null && path.isEmpty() ? "/" : path.substring(0, path.lastIndexOf('/') + 1);
  }

  /**
   * Removes the segments "." and "..". Against a base that is itself relative, for which the RFC
   * has no rule, a leading ".." stays, so that the result can be resolved further.
   */
  private String withoutDots(String dotted) {
    boolean isRooted = dotted.startsWith("/");
    String[] segments = dotted.substring(isRooted ? 1 : 0).split("/", -1);
    List<String> kept = new ArrayList<>();
    for (String segment : segments) {
      int last = kept.size() - 1;
      if (!segment.equals("..")) {
        if (!segment.equals(".")) {
          kept.add(segment);
        }
      } else if (last >= 0 && !kept.get(last).equals("..")) {
        kept.remove(last);
      } else if (scheme == null && !isRooted) {
        kept.add(segment);
      }
    }
    String end = segments[segments.length - 1];
    if (end.equals(".") || end.equals("..")) {
      kept.add("");
    }
    return (isRooted ? "/" : "") + String.join("/", kept);
  }

  private static String escape(String component) {
    HexFormat hex = HexFormat.of().withPrefix("%").withUpperCase();
    return ILLEGAL
        .matcher(component)
        .replaceAll(found -> hex.formatHex(found.group().getBytes(StandardCharsets.UTF_8)));
  }
}
