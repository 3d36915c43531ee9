package org.xmlgraft.examples.spark;

import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jdom2.Element;
import org.xmlgraft.filter.Stripper;
import org.xmlgraft.read.ReadOptions;

/** A job for {@code spark-submit} that counts the items in a folder of orders by their SKU. */
public final class CountItems {
  private static final XmlRecords<Element> ITEMS =
      new XmlRecords<>("item", Element.class, ReadOptions.defaults(), Stripper.all());

  private CountItems() {}

  /** Takes the folder, and prints a line for each SKU. */
  public static void main(String[] args) {
    if (args.length != 1) {
      throw new IllegalArgumentException("Usage: CountItems FOLDER");
    }
    try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("CountItems"))) {
      count(spark, args[0]).forEach((sku, count) -> System.out.println(sku + '\t' + count));
    }
  }

  static Map<String, Long> count(JavaSparkContext spark, String folder) {
    return new TreeMap<>(
        ITEMS.in(spark, folder).map(item -> item.getAttributeValue("sku", "")).countByValue());
  }
}
