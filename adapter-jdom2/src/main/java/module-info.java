/** Builds and walks JDOM2 trees. */
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.xmlgraft.jdom2 {
  requires transitive org.xmlgraft;
  requires transitive org.jdom2;
  requires static org.jspecify;

  exports org.xmlgraft.jdom2;

  provides org.xmlgraft.model.ObjectModel with
      org.xmlgraft.jdom2.Jdom2Model;
}
