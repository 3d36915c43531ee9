package org.xmlgraft.dom;

import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.filter.Filter;

/**
 * Gives an element from an external entity an {@code xml:base}, as the JDK's builder does, since
 * that is the only way for {@code getBaseURI} to know.
 */
final class XmlBaseAdder extends ProxyReceiver {
  static final Filter FILTER =
      new Filter() {
        @Override
        public Receiver applyTo(Receiver next) {
          return new XmlBaseAdder(next);
        }

        @Override
        public boolean keepsStreamRegular() {
          return true;
        }
      };

  private static final String XML_BASE = Name.XML_BASE.qualifiedName();

  private @Nullable String inherited;

  private XmlBaseAdder(Receiver next) {
    super(next);
  }

  @Override
  public void baseUri(String uri) {
    inherited = uri;
    super.baseUri(uri);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    if (inherited != null && name.qualifiedName().equals(XML_BASE)) {
      inherited = null;
    }
    super.attribute(name, value, type, specified);
  }

  @Override
  public void startContent() {
    if (inherited != null) {
      Name name = context().isNamespaceAware() ? Name.XML_BASE : Name.unresolved(XML_BASE);
      super.attribute(name, inherited, AttributeType.CDATA, true);
      inherited = null;
    }
    super.startContent();
  }
}
