package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlgraft.Xml;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.write.WriteOptions;

/** What a model cannot hold comes back from the original. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class LayoutContractTest {
  @Parameter TestModel model;

  @Test
  void lineEndsTabsAndCdataSurviveAnEdit() {
    String xml =
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- two
         lines -->
        <build>
        \t<name>%s</name>

        \t<!--- retired -->
        \t<script><![CDATA[
         run
        ]]></script>
        </build>
        """
            .replace("\n", "\r\n");
    assertKeepsAllButTheValue(xml);
  }

  @Test
  void formThatTheModelLosesIsKeptAroundAnEdit() {
    assertKeepsAllButTheValue(
        """
        <?xml version='1.0' standalone='yes'?><!--first-->
        <!DOCTYPE r PUBLIC ' odd  id' 'a b#c.dtd' [<!ENTITY e 'é'> <!ATTLIST r d CDATA 'on'><?p?>]>
        <r z='&e;' xmlns:p='urn:p' a='%1$s'><p:x xmlns:p='urn:p' xmlns=''><![CDATA[]]><![CDATA[<]]>%1$s</p:x></r>\
        """);
  }

  @Test
  void anEmptyPublicIdentifierIsKept() {
    assertKeepsAllButTheValue("<!DOCTYPE r PUBLIC '' 'r.dtd'><r>%s</r>");
  }

  @Test
  void anElementAloneReplacesOnlyTheRoot() {
    String xml = "<!--c-->\n<!DOCTYPE r>\n<r  k='%s'/>\n<?p?>";
    Object root = Xml.parse(xml.formatted("new")).to(model.elementType);
    WriteOptions layout = WriteOptions.defaults().withLayoutOf(xml.formatted("old"));
    assertEquals(xml.formatted("new"), Xml.from(root).asString(layout));
  }

  private void assertKeepsAllButTheValue(String xml) {
    WriteOptions layout = WriteOptions.defaults().withLayoutOf(xml.formatted("old"));
    for (String value : List.of("old", "new")) {
      assertEquals(
          xml.formatted(value), Xml.from(model.parse(xml.formatted(value))).asString(layout));
    }
  }
}
