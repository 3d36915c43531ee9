/** Builds and walks XOM trees. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.xmlgraft.xom {
  requires transitive org.xmlgraft;
  requires transitive nu.xom;
  requires static org.jspecify;

  exports org.xmlgraft.xom;

  provides org.xmlgraft.model.ObjectModel with
      org.xmlgraft.xom.XomModel;
}
