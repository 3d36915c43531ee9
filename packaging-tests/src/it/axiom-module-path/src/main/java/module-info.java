module app {
  requires org.xmlgraft.axiom;
}
