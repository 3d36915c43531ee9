package org.xmlgraft.examples.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.jdom2.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xmlgraft.Xml;
import org.xmlgraft.filter.Stripper;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/** Local mode serializes each task as a cluster would. */
class XmlRecordsTest {
  private static JavaSparkContext spark;

  @TempDir Path folder;

  @BeforeAll
  static void startSpark() {
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2]")
                .setAppName("test")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false"));
  }

  @AfterAll
  static void stopSpark() {
    spark.close();
  }

  @Test
  void countsTheRecordsOfAllFiles() throws IOException {
    for (int i = 0; i < 20; i++) {
      write(i + ".xml", "<order>" + "<item sku='tea'/>".repeat(i) + "</order>");
    }
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("z.gz")))) {
      out.write("<order><item sku='café'/></order>".getBytes(UTF_8));
    }
    assertEquals(Map.of("tea", 190L, "café", 1L), CountItems.count(spark, folder.toString()));
  }

  @Test
  void workersObeyTheRules() throws IOException {
    write("a.xml", "<order><item> <note> </note> <gap> </gap> </item></order>");
    List<String> items =
        items(ReadOptions.defaults(), Stripper.all().preserving("note"))
            .in(spark, folder.toString())
            .map(item -> Xml.from(item).asString())
            .collect();
    assertEquals(List.of("<item><note> </note><gap/></item>"), items);
  }

  @Test
  void workersObeyTheOptionsAndNameTheFileThatFails() throws IOException {
    write("deep.xml", "<order>\n<item><a/></item></order>");
    XmlRecords<Element> items =
        items(ReadOptions.defaults().withLimit(Limit.DEPTH, 2), Stripper.none());
    SparkException failure =
        assertThrows(SparkException.class, () -> items.in(spark, folder.toString()).count());
    assertTrue(failure.getMessage().contains("deep.xml:2:"), failure::getMessage);
  }

  @Test
  void readsNoFurtherThanTheJobAsks() throws IOException {
    write("cut.xml", "<order>" + "<item sku='tea'/>".repeat(10_000) + "<broken");
    List<String> first =
        items(ReadOptions.defaults(), Stripper.none())
            .in(spark, folder.toString())
            .map(item -> item.getAttributeValue("sku"))
            .take(1);
    assertEquals(List.of("tea"), first);
  }

  private static XmlRecords<Element> items(ReadOptions options, Stripper rules) {
    return new XmlRecords<>("item", Element.class, options, rules);
  }

  private void write(String name, String xml) throws IOException {
    Files.writeString(folder.resolve(name), xml);
  }
}
