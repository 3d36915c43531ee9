package org.xmlgraft.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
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
    return Group.jobsOf(List.of(Group.values())).keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void doesItsWork(String id) throws Exception {
    Job job = Group.jobsOf(List.of(Group.values())).get(id);
    Object result = job.work().prepare(List.of(XML.getBytes(StandardCharsets.UTF_8))).get(0).call();
    if (job.task().startsWith("stream")) {
      assertEquals(3, result);
    } else if (job.task().startsWith("compare")) {
      assertEquals(true, result);
    } else {
      Object made =
          result instanceof ByteArrayOutputStream text ? Xml.read(text.toByteArray()) : result;
      assertEquals(List.of(), Xml.compare(XML, made).differences());
    }
  }
}
