package org.xmlgraft.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jol.info.GraphStats;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.tree.LinkedDocument;
import org.xmlgraft.tree.TinyBuilder;

/** The bytes that each tree of one document retains: those of all the objects that it reaches. */
record Footprint(String document, long dom, long tiny, long condensed, long linked) {
  static {
    // The first lets JOL look into records. The second spares it a debugger that it does not need.
    System.setProperty("jol.magicFieldOffset", "true");
    System.setProperty("jol.skipHotspotSAAttach", "true");
  }

  static Footprint of(Path file) throws Exception {
    byte[] bytes = Files.readAllBytes(file);
    XmlSource source = Xml.read(bytes);
    return new Footprint(
        file.getFileName().toString(),
        sizeOf(Model.DOM.parse(bytes)),
        sizeOf(source.build(TinyBuilder.document())),
        sizeOf(source.build(TinyBuilder.document().condensed())),
        sizeOf(source.to(LinkedDocument.class)));
  }

  private static long sizeOf(Object tree) {
    return GraphStats.parseInstance(tree).totalSize();
  }
}
