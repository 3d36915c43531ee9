package org.xmlgraft.it.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.StreamLog;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;

/** Real files of many kinds. */
class CorpusTest {
  @Test
  void realFilesSurviveEveryModel() {
    List<TestModel> models = TestModel.all();
    for (Path file : TestFiles.corpusFiles("real")) {
      XmlSource source = Xml.read(file);
      List<String> content = StreamLog.contentOf(source);
      for (TestModel model : models) {
        try {
          source = Xml.from(model.document(source));
        } catch (XmlException e) {
          assertTrue(e.problem().contains(" cannot hold "), e::getMessage);
        }
      }
      assertEquals(content, StreamLog.contentOf(Xml.parse(source.asString())), file::toString);
    }
  }
}
