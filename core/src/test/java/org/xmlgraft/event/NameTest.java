package org.xmlgraft.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NameTest {
  @Test
  void bothSpellingsGiveThePooledNameAlsoAfterManyOthers() {
    for (int i = 0; i < 10_000; i++) {
      Name.of("other" + i);
    }
    Name first = Name.of("urn:a", "local", "p");
    Name name = Name.of("urn:a", "local", "p");
    assertEquals(first, name);
    assertSame(name, Name.qualified("urn:a", "p:local"));
    assertEquals("p:local", name.qualifiedName());
    assertEquals("{urn:a}local", name.toString());
  }

  @Test
  void thePrefixCountsForEqualsButNotForMatches() {
    assertNotEquals(Name.of("urn:a", "n", "p"), Name.of("urn:a", "n", "q"));
    assertTrue(Name.of("urn:a", "n", "p").matches(Name.of("urn:a", "n", "q")));
    assertNotEquals(Name.of("n"), Name.unresolved("n"));
  }

  @Test
  void theOrderTellsApartWhatEqualsDoes() {
    List<Name> sorted =
        List.of(
            Name.unresolved("Aa"),
            Name.of("Aa"),
            Name.of("BB"),
            Name.of("urn:a", "Aa", "p"),
            Name.of("urn:a", "Aa", "q"));
    for (int i = 0; i < sorted.size(); i++) {
      for (int j = 0; j < sorted.size(); j++) {
        assertEquals(Integer.compare(i, j), Integer.signum(sorted.get(i).compareTo(sorted.get(j))));
      }
    }
  }

  @Test
  void aNameThatLeftThePoolIsStillEqual() {
    Name early = Name.of("early");
    NameCache<String> cache = new NameCache<>(4, Name::localName);
    for (int i = 0; i < 200_000; i++) {
      assertEquals("n" + i, cache.get(Name.of("n" + i)));
    }
    assertNotSame(early, Name.of("early"));
    assertEquals(early, Name.of("early"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1a", "a b", ":a", "a:", "a:b:c", "a>", "\uD83D"})
  void refusesAnIllegalName(String name) {
    assertThrows(XmlException.class, () -> Name.qualified("urn:a", name));
  }
}
