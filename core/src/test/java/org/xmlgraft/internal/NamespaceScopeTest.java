package org.xmlgraft.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NamespaceScopeTest {
  /** The last two have the same hash code. */
  private static final List<String> PREFIXES = List.of("", "a", "b", "c", "d", "Aa", "BB");

  @Test
  void agreesWithAStackOfMapsWithFewBindingsAndWithMany() {
    Random random = new Random(1);
    NamespaceScope scope = new NamespaceScope();
    for (int round = 0; round < 200; round++) {
      scope.clear();
      Deque<Map<String, String>> declared = new ArrayDeque<>();
      for (int step = 0; step < 60; step++) {
        int choice = random.nextInt(5);
        if (declared.isEmpty() || choice == 0) {
          scope.push();
          declared.addLast(new LinkedHashMap<>());
        } else if (choice == 1 && declared.size() > 1) {
          scope.pop();
          declared.removeLast();
        } else {
          String prefix = PREFIXES.get(random.nextInt(PREFIXES.size()));
          String uri = random.nextInt(4) == 0 ? "" : "urn:" + step;
          scope.declare(prefix, uri);
          declared.getLast().put(prefix, uri);
        }
        assertAgrees(declared, scope);
      }
    }
  }

  private static void assertAgrees(Deque<Map<String, String>> declared, NamespaceScope scope) {
    Map<String, String> inScope = new HashMap<>();
    declared.forEach(inScope::putAll);
    inScope.values().removeIf(String::isEmpty);
    assertEquals(inScope, scope.inScope());
    assertEquals(List.copyOf(declared.getLast().keySet()), scope.prefixesDeclaredHere());
    for (String prefix : PREFIXES) {
      assertEquals(inScope.getOrDefault(prefix, ""), scope.uriOf(prefix));
      assertEquals(declared.getLast().containsKey(prefix), scope.declaresHere(prefix));
    }
  }
}
