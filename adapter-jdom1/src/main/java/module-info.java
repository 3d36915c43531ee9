/** Builds and walks JDOM 1 trees. */
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.xmlgraft.jdom1 {
  requires transitive org.xmlgraft;
  requires transitive jdom;
  requires static org.jspecify;

  exports org.xmlgraft.jdom1;

  provides org.xmlgraft.model.ObjectModel with
      org.xmlgraft.jdom1.Jdom1Model;
}
