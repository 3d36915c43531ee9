package org.xmlgraft.read;

import java.util.HashMap;
import java.util.Map;
import org.xmlgraft.event.Declaration;

/**
 * Counts attribute defaults against the entity limits, since they too let a small document stand
 * for a huge one. Each tag gets as much for free as real DTDs give it, so that no file is too long.
 */
final class DefaultsBudget {
  private static final int FREE_ATTRIBUTES = 16;
  private static final int FREE_CHARACTERS = 1_000;

  private static final class Cost {
    long attributes;
    long characters;
  }

  private final ReadOptions options;
  private final Map<String, Cost> byElement = new HashMap<>();
  private final Cost spent = new Cost();

  DefaultsBudget(ReadOptions options) {
    this.options = options;
  }

  void declare(Declaration.Attribute attribute) {
    String value = attribute.defaultValue();
    if (value != null) {
      Cost cost = byElement.computeIfAbsent(attribute.elementName(), name -> new Cost());
      cost.attributes++;
      cost.characters += attribute.name().length() + value.length();
    }
  }

  void charge(String elementName) {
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
