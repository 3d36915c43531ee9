/** Builds and walks DOM trees. */
module org.xmlgraft.dom {
  requires transitive org.xmlgraft;
  requires static org.jspecify;

  exports org.xmlgraft.dom;

  provides org.xmlgraft.model.ObjectModel with
      org.xmlgraft.dom.DomModel;
}
