/** Reads with Aalto, which is faster than the JDK's parser and gives the same results. */
module org.xmlgraft.aalto {
  requires org.xmlgraft;
  requires com.fasterxml.aalto;
  requires static org.jspecify;

  provides org.xmlgraft.read.XmlParser with
      org.xmlgraft.aalto.AaltoParser;
}
