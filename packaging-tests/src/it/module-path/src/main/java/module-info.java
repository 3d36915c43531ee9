module app {
  requires org.xmlgraft.jdom2;
  requires org.xmlgraft.xom;
}
