package org.xmlgraft.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every model's builder makes of text. */
@ParameterizedClass
@MethodSource(TestModel.ALL)
class ReadContractTest {
  @Parameter TestModel model;

  @Test
  void keepsEveryKindOfNodeInOrder() {
    Object document = model.parse("<!--a--><?p d?><r>t<![CDATA[c]]><e/><!--b--><?q?></r><!--z-->");
    assertEquals(
        "<!--a--><?p d?><r>\"t\"[\"c\"]<e></><!--b--><?q ?></><!--z-->", model.outline(document));
  }

  @Test
  void keepsPrefixesAndUnusedDeclarations() {
    Object document =
        model.parse(
            "<p:r xmlns:p='urn:p' xmlns:q='urn:p' xmlns='urn:d' q:a='1'><p:e xmlns=''/></p:r>");
    assertEquals(
        "<p:r{urn:p} xmlns=urn:d xmlns:p=urn:p xmlns:q=urn:p @q:a{urn:p}=1><p:e{urn:p} xmlns=></></>",
        model.outline(document));
  }
}
