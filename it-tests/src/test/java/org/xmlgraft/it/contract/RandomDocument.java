package org.xmlgraft.it.contract;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes well-formed documents with awkward namespaces, characters, CDATA and subsets. */
final class RandomDocument {
  private static final List<String> PREFIXES = List.of("p", "q", "ns1");
  private static final List<String> URIS =
      List.of("urn:a", "urn:b", "http://example.org/?a=1&amp;b=2");
  private static final List<String> NAMES = List.of("a", "b", "é", "xmlnsx", "名", "a-b.c");
  private static final List<String> LITERALS =
      List.of(
          "x", " ", "\n", "\t", "]", "] ]>", "'", "é", "€", "😀", "\u0085", "\u2028", "%", "\u00A0",
          "\\", "¥");
  private static final List<String> REFERENCES =
      List.of(
          "&amp;", "&lt;", "]]&gt;", "&quot;", "&#13;", "&#9;", "&#10;", "&#x1F600;", "&#xFFFD;");
  private static final List<String> DECLARATIONS =
      List.of(
          "<!ELEMENT b (a|b)*>",
          "<!ATTLIST a d CDATA 'x &lt; &#10; &quot;😀'>",
          "<!ATTLIST b e (x|y) 'y' xml:lang CDATA #FIXED 'en'>",
          "<!ATTLIST é xmlns CDATA 'urn:b'>",
          "<!NOTATION n PUBLIC 'p'><!ENTITY u SYSTEM \"it's\" NDATA n>",
          "<!ENTITY % pe '<!ENTITY inner \"i\">'>%pe;",
          "<!-- ]> ' -->",
          "<?pi ]> \" ?>");

  private final Random random;
  private final StringBuilder xml = new StringBuilder();
  private boolean hasEntities;

  private RandomDocument(long seed) {
    random = new Random(seed);
  }

  static String of(long seed) {
    RandomDocument document = new RandomDocument(seed);
    document.misc();
    if (document.random.nextBoolean()) {
      document.docType();
    }
    document.element(0, Set.of());
    document.misc();
    return document.xml.toString();
  }

  private void docType() {
    hasEntities = true;
    xml.append(random.nextBoolean() ? "<!DOCTYPE a [" : "<!DOCTYPE a PUBLIC 'p' 'a.dtd' [");
    xml.append("<!ENTITY t '&#38;#60;&#37;\"😀&amp;'><!ENTITY m \"<a k='&t;'>&t;</a>tail\">");
    DECLARATIONS.stream().filter(each -> random.nextInt(3) == 0).forEach(xml::append);
    xml.append("]>");
  }

  private void element(int depth, Set<String> outer) {
    Set<String> bound = new TreeSet<>(outer);
    StringBuilder tag = new StringBuilder();
    for (String prefix : PREFIXES) {
      if (random.nextInt(4) == 0) {
        bound.add(prefix);
        tag.append(" xmlns:").append(prefix).append("='").append(pick(URIS)).append('\'');
      }
    }
    if (random.nextInt(3) == 0) {
      tag.append(" xmlns='").append(random.nextBoolean() ? "" : pick(URIS)).append('\'');
    }
    for (String local : NAMES) {
      if (random.nextInt(5) == 0) {
        tag.append(' ').append(qualify(local, bound)).append("=\"").append(text()).append('"');
      }
    }
    String name = qualify(pick(NAMES), bound);
    xml.append('<').append(name).append(tag).append('>');
    for (int i = random.nextInt(depth < 4 ? 5 : 1); i > 0; i--) {
      switch (random.nextInt(6)) {
        case 0, 1 -> element(depth + 1, bound);
        case 2 ->
            xml.append("<![CDATA[")
                .append(literal())
                .append(random.nextBoolean() ? "<&" : "")
                .append("]]>");
        case 3 -> misc();
        case 4 -> xml.append(hasEntities ? "&m;" : "");
        default -> xml.append(text());
      }
    }
    xml.append("</").append(name).append('>');
  }

  private void misc() {
    switch (random.nextInt(3)) {
      case 0 -> xml.append("<!--").append(literal()).append("-->");
      case 1 -> xml.append("<?pi a='").append(literal()).append("?>");
      default -> xml.append('\n');
    }
  }

  private String qualify(String local, Set<String> bound) {
    return bound.isEmpty() || random.nextBoolean() ? local : pick(List.copyOf(bound)) + ':' + local;
  }

  private String literal() {
    return Stream.generate(() -> pick(LITERALS))
        .limit(random.nextInt(4))
        .collect(Collectors.joining());
  }

  private String text() {
    return literal()
        + pick(REFERENCES)
        + (hasEntities && random.nextBoolean() ? "&t;" : "")
        + literal();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
