package org.xmlgraft.read.sax;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xmlgraft.internal.Markup;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/** Enforces the limits by counting events, for a SAX parser that has no settings for them. */
final class CountedLimits {
  private final ReadOptions options;
  private int declarations;
  private long expansions;
  private long fromEntities;

  CountedLimits(ReadOptions options) {
    this.options = options;
  }

  void prefixMapping(@Nullable String prefix, @Nullable String uri) {
    check(Limit.ATTRIBUTES, ++declarations);
    check(Limit.NAME_LENGTH, Math.max(length(prefix), length(uri)));
  }

  /** The values of a tag that has references count in full, since their parts cannot be told. */
  void startTag(
      @Nullable String localName, @Nullable String name, Attributes attributes, boolean refers) {
    checkName(localName, name);
    int count = declarations;
    for (int i = 0; i < attributes.getLength(); i++) {
      String written = Objects.toString(attributes.getQName(i), "");
      boolean repeatsMapping = declarations > 0 && Markup.prefixDeclaredBy(written) != null;
      count += repeatsMapping ? 0 : 1;
      checkName(attributes.getLocalName(i), written);
      fromEntities += refers ? length(attributes.getValue(i)) : 0;
    }
    declarations = 0;
    check(Limit.ATTRIBUTES, count);
    check(Limit.ENTITY_SIZE, fromEntities);
  }

  /** Counts an entity that is about to be expanded. An external one has no value. */
  void entity(@Nullable String value) {
    fromEntities += length(value);
    check(Limit.ENTITY_EXPANSIONS, ++expansions);
    check(Limit.ENTITY_SIZE, fromEntities);
  }

  private void checkName(@Nullable String localName, @Nullable String name) {
    check(Limit.NAME_LENGTH, length(localName) > 0 ? length(localName) : length(name));
  }

  private void check(Limit limit, long value) {
    if (value > options.limit(limit)) {
      throw limit.exceeded(options);
    }
  }

  private static int length(@Nullable String text) {
    return text == null ? 0 : text.length();
  }
}
