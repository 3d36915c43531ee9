package org.xmlgraft.it.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.xmlgraft.it.support.Refusals.assertRefused;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlgraft.Xml;
import org.xmlgraft.it.support.Parsers;
import org.xmlgraft.read.ReadOptions;

/** What the JDK's parser drops or misplaces without a word is kept or refused. */
@ParameterizedClass
@MethodSource(Parsers.BOTH)
class EntitiesTest {
  @Parameter ReadOptions options;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE a SYSTEM 'a.dtd'><a><b/><b c='caf&eacute;'/></a>",
        "<!DOCTYPE a SYSTEM 'a.dtd'><a xmlns='urn:&eacute;'/>",
        "<!DOCTYPE a SYSTEM 'a.dtd'><a c=\">'&eacute;\"/>",
        "<!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY e 'caf&eacute;'>]><a c='&e;'/>",
        "<!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY e \"<b c='&eacute;'/>\">]><a>&e;</a>",
        "<!DOCTYPE a [<!ENTITY % p SYSTEM 'p.ent'>%p;<!ATTLIST a c CDATA '&eacute;'>]><a/>",
        "<!DOCTYPE a [<!ENTITY % p SYSTEM 'p.ent'>%p;]><a c='&eacute;'/>"
      })
  void anUnreadEntityThatCannotStayIsAnError(String xml) {
    assertRefused(() -> read(xml), "&eacute;", "withCatalog");
  }

  @Test
  void theErrorIsAtTheTagThatHasTheReference() {
    String xml =
        "<!DOCTYPE a SYSTEM 'a.dtd'>\n<a>" + "<b c='d'/>\n".repeat(5000) + "<b c='&e;'/>\n<b/></a>";
    assertEquals(5002, assertRefused(() -> read(xml), "&e;").location().line());
  }

  @Test
  void lookalikesOfSuchAReferenceAreLeftAlone() {
    String body =
        "<a b=\"&amp;e;\"><!-- <b c='&e;'> --><![CDATA[<b c='&e;'>]]]><?p <b c='&e;'>?>c=\"&e;\"</a>\n";
    assertTrue(read("<!DOCTYPE a SYSTEM 'a.dtd'>" + body).endsWith(body));
  }

  @Test
  void anUnreadExternalEntityStaysAReference() {
    assertTrue(
        read("<!DOCTYPE a [<!ENTITY e SYSTEM 'e.xml'>]><a>x&e;y&e;<b/></a>")
            .endsWith("<a>x&e;y&e;<b/></a>\n"));
  }

  @Test
  void aSupplementaryCharacterInAnEntityValueIsKept() {
    assertTrue(
        read("<!DOCTYPE a [<!ENTITY e 'x😀y'>]><a b='&e;'>&e;</a>")
            .endsWith("<a b=\"x😀y\">x😀y</a>\n"));
  }

  @Test
  void whatTheJdksParserCannotKeepIsRefusedThereAndReadByOurs() {
    String inParameterEntity = "<!DOCTYPE a [<!ENTITY % p '<!ENTITY e \"😀\">'>%p;]><a>&e;</a>";
    String afterUnread = "<!DOCTYPE a [<!ENTITY % p SYSTEM 'p.ent'>%p;]><a>&eacute;</a>";
    if (options.parserName().isPresent()) {
      assertRefused(() -> read(inParameterEntity), "beyond U+FFFF");
      assertRefused(() -> read(afterUnread), "&eacute;", "withCatalog");
    } else {
      assertTrue(read(inParameterEntity).endsWith("<a>😀</a>\n"));
      assertTrue(read(afterUnread).endsWith("<a>&eacute;</a>\n"));
    }
  }

  @Test
  void theSubsetKeepsInstructionsCommentsAndUnreadParameterEntities() {
    String subset =
        "[\n<?first one?>\n<!---->\n<!ENTITY % p SYSTEM \"p.ent\">\n%p;\n<?second?>\n<!--c-->\n]>";
    assertTrue(read("<!DOCTYPE a " + subset + "<a/>").contains(subset));
  }

  @Test
  void keptReferencesDoNotRepeatTheirText() {
    String body = "<a>1&e;2&e;&m;3&unread;<!--c-->&amp;</a>\n";
    String xml =
        "<!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY e 'text'><!ENTITY m '<b>&e;</b><!--x-->tail'>]>"
            + body;
    assertTrue(Xml.parse(xml, options.withEntityReferences()).asString().endsWith(body));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<:a/>",
        "<a :b=''/>",
        "<?a:b?><a/>",
        "<!DOCTYPE a [<?a:b?>]><a/>",
        "<!DOCTYPE a [<!ENTITY a:b ''>]><a/>"
      })
  void namesThatNamespacesForbidAreRefused(String xml) {
    assertRefused(() -> read(xml), "colon");
  }

  private String read(String xml) {
    return Xml.read(xml.getBytes(StandardCharsets.UTF_8), options).asString();
  }
}
