package org.xmlgraft.dropin;

import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.internal.Markup;
import org.xmlgraft.internal.XmlChars;

/** The options of the libraries' builders that none of our own filters does in the same way. */
public enum NativeOptions implements Filter {
  /** Drops text that is only whitespace, whatever {@code xml:space} says. */
  WITHOUT_BLANK_TEXT {
    @Override
    public Receiver applyTo(Receiver next) {
      return new ProxyReceiver(next) {
        @Override
        public void characters(String text, TextKind kind) {
          if (kind == TextKind.CDATA || !XmlChars.isWhitespace(text)) {
            super.characters(text, kind);
          }
        }
      };
    }
  },

  /** Makes CDATA sections part of the text around them. */
  COALESCING {
    @Override
    public Receiver applyTo(Receiver next) {
      return new ProxyReceiver(next) {
        @Override
        public void characters(String text, TextKind kind) {
          super.characters(text, kind == TextKind.CDATA ? TextKind.PLAIN : kind);
        }
      };
    }
  },

  /**
   * Puts the names of a parser without namespaces into no namespace, for a model that cannot take
   * them as they are written. It must come last, as a repair would refuse the prefixes.
   */
  IN_NO_NAMESPACE {
    @Override
    public Receiver applyTo(Receiver next) {
      return new ProxyReceiver(next) {
        @Override
        public void startElement(Name name) {
          super.startElement(Name.qualified("", name.qualifiedName()));
        }

        @Override
        public void attribute(Name name, String value, AttributeType type, boolean specified) {
          if (Markup.prefixDeclaredBy(name.qualifiedName()) == null) {
            super.attribute(Name.qualified("", name.qualifiedName()), value, type, specified);
          }
        }
      };
    }
  };

  /** Only coalescing leaves text to be joined. */
  @Override
  public boolean keepsStreamRegular() {
    return this != COALESCING;
  }
}
