package org.xmlgraft.assertions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.xmlgraft.assertions.XmlAssertions.assertXmlEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.xmlgraft.Xml;
import org.xmlgraft.model.ObjectModel;

class EachModelTest {
  private static final List<ObjectModel> SEEN = new ArrayList<>();

  private ObjectModel prepared;

  @BeforeEach
  void prepare(ObjectModel model) {
    prepared = model;
  }

  @EachModel
  void runsUnderTheNameOfEachModel(TestInfo info, ObjectModel model) {
    SEEN.add(model);
    assertSame(prepared, model);
    assertEquals(model.name(), info.getDisplayName());
    assertXmlEquals("<r a='1'/>", Xml.parse("<r a='1'/>").to(model.documentType()));
  }

  @EachModel(except = "dom")
  void leavesOutTheExcepted(ObjectModel model) {
    assertNotEquals("dom", model.name());
  }

  @AfterAll
  static void sawEveryModelOnce() {
    assertEquals(ObjectModel.installed(), SEEN);
  }
}
