/** The event stream, reading, filters, writing and the front door, {@link org.xmlgraft.Xml}. */
@SuppressWarnings("module") // The modules named below are built after this one.
module org.xmlgraft {
  requires transitive java.xml;
  // Not transitive, so that users need no JSpecify jar. That is why public types with nullable
  // members suppress the "exports" warning.
  requires static org.jspecify;

  exports org.xmlgraft;
  exports org.xmlgraft.compare;
  exports org.xmlgraft.event;
  exports org.xmlgraft.filter;
  exports org.xmlgraft.model;
  exports org.xmlgraft.read;
  exports org.xmlgraft.tree;
  exports org.xmlgraft.write;
  exports org.xmlgraft.dropin to
      org.xmlgraft.dom,
      org.xmlgraft.dom4j,
      org.xmlgraft.jdom2,
      org.xmlgraft.xom;
  exports org.xmlgraft.internal to
      org.xmlgraft.xpath;
  exports org.xmlgraft.source to
      org.xmlgraft.xpath;

  uses org.xmlgraft.model.ObjectModel;
  uses org.xmlgraft.read.XmlParser;

  provides org.xmlgraft.model.ObjectModel with
      org.xmlgraft.tree.LinkedModel,
      org.xmlgraft.tree.TinyModel;
}
