package org.xmlgraft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FilterFlagsTest {
  @Test
  void namesComeWithSpacesCommasOrMoreFlags() {
    String xml = "<r> <a> </a><b> </b><c> </c><d xmlns=\"tag:x,2020:y\"> </d><e> </e></r>";
    assertEquals(
        "<r><a> </a><b> </b><c> </c><d xmlns=\"tag:x,2020:y\"> </d><e/></r>",
        body(
            convert(
                xml,
                "--strip-space=*",
                "--preserve-space=a, b c",
                "--preserve-space={tag:x,2020:y}*")));
  }

  @Test
  void commentsGoBeforeWhitespaceIsJudged() {
    assertEquals(
        "<r>a <b/><?keep?></r>",
        body(
            convert(
                "<r>a<!--c--> <b/> <!--d--> <?keep?></r>", "--strip-space=*", "--strip-comments")));
  }

  @Test
  void notesANameThatMissesForItsNamespace() {
    Run run = convert("<pre xmlns='urn:h'> </pre>", "--strip-space=*", "--preserve-space=pre");
    assertEquals(
        "<stdin>: note: The test pre is for no namespace, so it missed {urn:h}pre. Use *:pre.",
        run.err().strip());
    assertEquals("", convert("<a xmlns='urn:h'><a xmlns=''/></a>", "--strip-space=a").err());
  }

  @Test
  void refusesATieAndABadName() {
    String tie = convert("<a/>", "--strip-space=a", "--preserve-space=a").trouble();
    assertTrue(tie.startsWith("<stdin>:1:5: The rules"), tie);
    assertTrue(convert("<a/>", "--strip-space=a/b").trouble().contains("not a name test"));
  }

  @Test
  void extractsByIdWithWhatTheElementInherits() {
    String xml = "<r xmlns:k='urn:k' xml:space='preserve'><a id='x'> </a><b id='y'/></r>";
    assertEquals(
        "<a xmlns:k=\"urn:k\" id=\"x\"> </a>",
        body(convert(xml, "--id=x", "--strip-space=*", "--via=xom")));
  }

  @Test
  void otherIdAttributesReplaceTheUsualOnes() {
    String xml = "<r><a key='k'/><b id='x'/></r>";
    assertTrue(convert(xml, "--id=k").trouble().endsWith("name it with --id-attribute."));
    assertEquals("<a key=\"k\"/>", body(convert(xml, "--id=k", "--id-attribute=key")));
    assertTrue(convert(xml, "--id=x", "--id-attribute=key").trouble().contains("No element has"));
  }

  private static Run convert(String xml, String... flags) {
    return Run.withInput(
        xml, Stream.concat(Stream.of("convert", "-"), Arrays.stream(flags)).toArray());
  }

  private static String body(Run run) {
    assertEquals(0, run.status(), run.err());
    return run.out().substring(run.out().indexOf('\n')).strip();
  }
}
