package org.xmlgraft.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A name test as in XPath. A part that is null can be anything.
 *
 * @param uri the namespace
 * @param prefix the prefix as the document writes it
 * @param localName the local name
 */
public record NameTest(@Nullable String uri, @Nullable String prefix, @Nullable String localName)
    implements Serializable {
  private static final Pattern SYNTAX =
      Pattern.compile("(?:Q?\\{(?<uri>[^{}]*)}|(?<prefix>[^:]+):)?(?<local>[^:]+)");

  /** Parses one or more tests, with whitespace between them. */
  public static List<NameTest> parseAll(String tests) {
    return Arrays.stream(tests.strip().split("\\s+", -1)).map(NameTest::parse).toList();
  }

  /** Parses one test. A name without a prefix or URI is in no namespace. */
  public static NameTest parse(String test) {
    Matcher parts = SYNTAX.matcher(test);
    if (!parts.matches()) {
      throw illegal(test);
    }
    String uri = parts.group("uri");
    if (uri == null && parts.group("prefix") == null && !test.equals("*")) {
      uri = "";
    }
    return new NameTest(uri, part(parts.group("prefix"), test), part(parts.group("local"), test));
  }

  /** Returns the test with its prefix replaced by the URI, or as it is if that is not bound. */
  public NameTest boundIn(Map<String, String> namespaces) {
    String bound = prefix == null ? null : namespaces.get(prefix);
    return bound == null ? this : new NameTest(bound, null, localName);
  }

  /** Whether a name passes the test. */
  public boolean matches(String nameUri, String qualifiedName) {
    int colon = qualifiedName.indexOf(':');
    return (localName == null
            || (qualifiedName.length() - colon - 1 == localName.length()
                && qualifiedName.endsWith(localName)))
        && (prefix == null || (colon == prefix.length() && qualifiedName.startsWith(prefix)))
        // A prefixed name has no URI when it was read without namespaces.
        && (uri == null || (uri.equals(nameUri) && (colon < 0 || !uri.isEmpty())));
  }

  /** Whether a name passes any of the tests. */
  public static boolean anyMatches(List<NameTest> tests, String nameUri, String qualifiedName) {
    for (NameTest test : tests) {
      if (test.matches(nameUri, qualifiedName)) {
        return true;
      }
    }
    return false;
  }

  /** Returns 2 for a whole name, 1 for half a name and 0 for {@code *}. */
  public int specificity() {
    return (localName == null ? 0 : 1) + (uri == null && prefix == null ? 0 : 1);
  }

  @Override
  public String toString() {
    String local = localName == null ? "*" : localName;
    if (uri != null) {
      return uri.isEmpty() && localName != null ? local : '{' + uri + '}' + local;
    }
    return prefix != null ? prefix + ':' + local : localName == null ? local : "*:" + local;
  }

  private static @Nullable String part(@Nullable String part, String test) {
    if (part == null || part.equals("*")) {
      return null;
    }
    if (!XmlChars.isNcName(part)) {
      throw illegal(test);
    }
    return part;
  }

  private static IllegalArgumentException illegal(String test) {
    return new IllegalArgumentException(
        "\"%s\" is not a name test. Use name, prefix:name, {uri}name, *:name, prefix:*, {uri}* or *."
            .formatted(test));
  }
}
