/** Builds and walks Apache Axiom trees. */
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.xmlgraft.axiom {
  requires transitive org.xmlgraft;
  requires transitive axiom.api;
  // Axiom needs it and, as an automatic module, cannot say so.
  requires org.apache.commons.logging;
  requires static org.jspecify;

  exports org.xmlgraft.axiom;

  provides org.xmlgraft.model.ObjectModel with
      org.xmlgraft.axiom.AxiomModel;
}
