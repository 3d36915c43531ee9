/** Builds and walks dom4j trees. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.xmlgraft.dom4j {
  requires transitive org.xmlgraft;
  requires transitive org.dom4j;
  requires static org.jspecify;

  exports org.xmlgraft.dom4j;

  provides org.xmlgraft.model.ObjectModel with
      org.xmlgraft.dom4j.Dom4jModel;
}
