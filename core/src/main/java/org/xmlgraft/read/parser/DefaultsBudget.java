package org.xmlgraft.read.parser;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/**
 * Counts attribute defaults against the entity limits, since they too let a small document stand
 * for a huge one. Each tag gets as much for free as real DTDs give it, so that no file is too long.
 */
public final class DefaultsBudget {
  private static final int FREE_ATTRIBUTES = 16;
  private static final int FREE_CHARACTERS = 1_000;

  private static final class Cost {
    long attributes;
    long characters;
  }

  private final ReadOptions options;
  private final Map<String, Cost> byElement = new HashMap<>();
  private final Cost spent = new Cost();

  /** Starts with nothing declared or spent. */
  public DefaultsBudget(ReadOptions options) {
    this.options = options;
  }

  /** Notes the declaration of an attribute, whose default may be null. */
  public void declare(String elementName, String name, @Nullable String value) {
    if (value != null) {
      Cost cost = byElement.computeIfAbsent(elementName, key -> new Cost());
      cost.attributes++;
      cost.characters += name.length() + value.length();
    }
  }

  /** Counts the defaults of one start tag, and throws if they pass a limit. */
  public void charge(String elementName) {
    Cost cost = byElement.isEmpty() ? null : byElement.get(elementName);
    if (cost == null) {
      return;
    }
    spent.attributes += Math.max(0, cost.attributes - FREE_ATTRIBUTES);
    spent.characters += Math.max(0, cost.characters - FREE_CHARACTERS);
    if (spent.attributes > options.limit(Limit.ENTITY_EXPANSIONS)) {
      throw Limit.ENTITY_EXPANSIONS.exceeded(options);
    }
    if (spent.characters > options.limit(Limit.ENTITY_SIZE)) {
      throw Limit.ENTITY_SIZE.exceeded(options);
    }
  }
}
