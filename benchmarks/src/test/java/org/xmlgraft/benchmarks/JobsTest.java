package org.xmlgraft.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;

/** A figure means nothing unless the job did its work, so each runs once on a small document. */
class JobsTest {
  /** The DTD does not exist, so a tool that tried to open it would fail. */
  private static final String XML =
      "<!DOCTYPE r SYSTEM 'absent.dtd'>"
          + "<r xmlns:p='urn:p'><a p:n='1'>é<b/></a><a/><c><!--note--></c></r>";

  static Stream<String> ids() {
    return Group.jobsById().keySet().stream().filter(id -> !isQuery(id));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void doesItsWork(String id) throws Exception {
    Job job = Group.jobsById().get(id);
    Object result = run(job, XML);
    if (job.task().startsWith("stream")) {
      assertEquals(3, result);
    } else if (job.task().startsWith("compare")) {
      assertEquals(true, result);
    } else if (job.task().equals("parse")) {
      assertEquals((long) "ran1ébac".length(), result);
    } else {
      Object made = result instanceof ByteArrayOutputStream text ? text.toByteArray() : result;
      String expected =
          job.task().startsWith("edit") ? XML.replace("<a/>", "<a edited='yes'/>") : XML;
      assertEquals(List.of(), Xml.compare(expected, made).differences());
    }
  }

  @Test
  void everyEngineSelectsTheSameNodes() throws Exception {
    String orders = new Generator().records(40);
    for (Row row : Group.XPATH.rows()) {
      Object selected = run(row.subject(), orders);
      assertTrue((int) selected > 10, row.label());
      assertEquals(run(row.baseline(), orders), selected, row.label());
    }
  }

  @Test
  void theUnusualDocumentsAreReadAlike() throws Exception {
    Generator generator = new Generator();
    for (String xml :
        List.of(
            generator.recordsWithSubset(3), generator.distinctNames(3), generator.longText(3))) {
      Object theirs = run(Reading.theirs(Model.DOM), xml);
      assertEquals(List.of(), Xml.compare(theirs, run(Reading.ours(Model.DOM), xml)).differences());
    }
  }

  private static boolean isQuery(String id) {
    return Group.XPATH.rows().stream()
        .anyMatch(row -> row.subject().id().equals(id) || row.baseline().id().equals(id));
  }

  private static Object run(Job job, String xml) throws Exception {
    return job.work().prepare(List.of(xml.getBytes(StandardCharsets.UTF_8))).get(0).call();
  }
}
