package org.xmlgraft.filter;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.internal.NameTest;
import org.xmlgraft.internal.XmlChars;

/**
 * Renames a namespace or a prefix throughout: in names, declarations, the internal subset, {@code
 * xsi:type} and {@code xsi:schemaLocation}. Other values are never changed unless you {@linkplain
 * #withQNameValues name them}; where one mentions the old prefix, its element keeps that declared.
 */
public final class Renamer implements Filter, Serializable {
  private static final long serialVersionUID = 1;
  private static final List<NameTest> XSI_TYPE =
      List.of(new NameTest(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, null, "type"));

  private final Renaming renaming;

  @SuppressWarnings("serial") // An immutable list.
  private final List<NameTest> qNameHolders;

  private Renamer(Renaming renaming, List<NameTest> qNameHolders) {
    this.renaming = renaming;
    this.qNameHolders = qNameHolders;
  }

  /**
   * Returns a filter that moves names to another namespace. The empty string is no namespace;
   * attributes without a prefix always stay in none.
   */
  public static Renamer namespace(String from, String to) {
    for (String uri : List.of(from, to)) {
      if (uri.equals(XMLConstants.XML_NS_URI) || uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)) {
        throw new IllegalArgumentException("The namespace " + uri + " is reserved");
      }
    }
    return new Renamer(new Renaming(false, from, to), XSI_TYPE);
  }

  /**
   * Returns a filter that changes a prefix, and no namespace. The empty string is the default
   * namespace. It is an error if both prefixes are in scope for different namespaces.
   */
  public static Renamer prefix(String from, String to) {
    for (String prefix : List.of(from, to)) {
      if (prefix.matches("xml|xmlns") || !(prefix.isEmpty() || XmlChars.isNcName(prefix))) {
        throw new IllegalArgumentException("\"" + prefix + "\" is reserved, or is not a prefix");
      }
    }
    return new Renamer(new Renaming(true, from, to), XSI_TYPE);
  }

  /**
   * Returns a copy that also renames in the attributes and elements which pass these {@link
   * Stripper} tests, and whose values are a qualified name or a list of them.
   */
  public Renamer withQNameValues(String nameTests) {
    return new Renamer(
        renaming,
        Stream.concat(qNameHolders.stream(), NameTest.parseAll(nameTests).stream()).toList());
  }

  @Override
  public Receiver applyTo(Receiver next) {
    return new RenamingReceiver(next, renaming, qNameHolders);
  }
}
