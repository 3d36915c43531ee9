package org.xmlgraft.it.reading;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;

/**
 * Reads many documents with names never seen before from many threads, and prints how many came out
 * right.
 */
final class Load {
  private static final int THREADS = 16;
  private static final int DOCUMENTS = 100_000;
  private static final String PADDING = "n".repeat(100);

  private Load() {}

  public static void main(String[] args) throws Exception {
    ReadOptions options = ReadOptions.defaults().withLimit(Limit.DEPTH, 50);
    List<TestModel> models = TestModel.all();
    List<Callable<Integer>> workers = new ArrayList<>();
    for (int t = 0; t < THREADS; t++) {
      int first = t;
      workers.add(
          () -> {
            int right = 0;
            for (int i = first; i < DOCUMENTS; i += THREADS) {
              right += comesOutRight(i, models.get(i / THREADS % models.size()), options) ? 1 : 0;
            }
            return right;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      int right = 0;
      for (Future<Integer> worker : pool.invokeAll(workers)) {
        right += worker.get();
      }
      System.out.println(right + " of " + DOCUMENTS + " right");
    } finally {
      pool.shutdown();
    }
  }

  private static boolean comesOutRight(int number, TestModel model, ReadOptions options) {
    String name = PADDING + number;
    // JDOM2 itself keeps every namespace for good.
    String uri = model.name.startsWith("jdom") ? "urn:a" : "urn:" + name;
    String prolog = number % 7 == 0 ? "<!DOCTYPE a [<!ELEMENT a ANY>]>" : "";
    boolean broken = number % 10 == 0;
    String xml =
        prolog
            + "<"
            + name
            + " xmlns='"
            + uri
            + "' a"
            + name
            + "='"
            + number
            + "'>t</"
            + name
            + (broken ? "x>" : ">");
    try {
      String outline =
          model.outline(model.document(Xml.read(xml.getBytes(StandardCharsets.UTF_8), options)));
      return !broken
          && outline.equals(
              "<"
                  + name
                  + "{"
                  + uri
                  + "} xmlns="
                  + uri
                  + " @a"
                  + name
                  + "="
                  + number
                  + ">\"t\"</>");
    } catch (XmlException e) {
      return broken && e.problem().contains(name);
    }
  }
}
