package org.xmlgraft.jdom2;

import org.jdom2.input.sax.SAXBuilderEngine;
import org.jdom2.input.sax.SAXHandler;
import org.xmlgraft.dropin.DropInReader;

/**
 * JDOM2's own engine with a {@link DropInReader} in the place of its parser, so that it takes the
 * same inputs and throws the same exceptions.
 */
final class Jdom2Engine extends SAXBuilderEngine {
  private final Jdom2ReaderAdapter parser;

  Jdom2Engine(GraftSaxBuilder settings, DropInReader reader, SAXHandler handler) {
    this(new Jdom2ReaderAdapter(settings, reader, handler), settings.isValidating());
  }

  private Jdom2Engine(Jdom2ReaderAdapter parser, boolean validating) {
    super(parser, parser.handler, validating);
    this.parser = parser;
  }

  // The parent asks the handler, which forgets these three after each document.

  @Override
  public boolean getIgnoringElementContentWhitespace() {
    return parser.dropsIgnorable;
  }

  @Override
  public boolean getIgnoringBoundaryWhitespace() {
    return parser.dropsBlank;
  }

  @Override
  public boolean getExpandEntities() {
    return parser.expands;
  }
}
