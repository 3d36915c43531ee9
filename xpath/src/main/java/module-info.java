/** XPath 1.0 on trees of any model: {@link org.xmlgraft.xpath.XmlPath}. */
@SuppressWarnings("requires-automatic") // Jaxen has a name, but no descriptor.
module org.xmlgraft.xpath {
  requires transitive org.xmlgraft;
  requires org.jaxen;
  requires static org.jspecify;

  exports org.xmlgraft.xpath;
}
