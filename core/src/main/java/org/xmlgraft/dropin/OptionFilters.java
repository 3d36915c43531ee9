package org.xmlgraft.dropin;

import java.util.function.Predicate;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.internal.Markup;
import org.xmlgraft.internal.XmlChars;

/** Filters for those options of the libraries' builders that no public filter matches exactly. */
public enum OptionFilters implements Filter {
  /** Drops text that is only whitespace, whatever {@code xml:space} says. */
  WITHOUT_BLANK_TEXT {
    @Override
    public Receiver applyTo(Receiver next) {
      return droppingText(XmlChars::isWhitespace, next);
    }
  },

  /** Also drops text that is only other spaces of Unicode, such as U+3000, as dom4j does. */
  WITHOUT_UNICODE_SPACES {
    @Override
    public Receiver applyTo(Receiver next) {
      return droppingText(String::isBlank, next);
    }
  },

  /** Does what Xerces's feature {@code disallow-doctype-decl} does. */
  REFUSING_DOCTYPE {
    @Override
    public Receiver applyTo(Receiver next) {
      return new ProxyReceiver(next) {
        @Override
        public void docType(DocType docType) {
          throw context()
              .locate(
                  new XmlException(
                      XmlException.Kind.OTHER,
                      "DOCTYPE is disallowed by the feature " + ParserSettings.NO_DOCTYPE + ".",
                      "Remove the DOCTYPE, or turn the feature off.",
                      docType.subsetStart(),
                      null));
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

  private static Receiver droppingText(Predicate<String> isBlank, Receiver next) {
    return new ProxyReceiver(next) {
      @Override
      public void characters(String text, TextKind kind) {
        if (kind == TextKind.CDATA || !isBlank.test(text)) {
          super.characters(text, kind);
        }
      }
    };
  }
}
