package org.xmlgraft.read.sax;

import javax.xml.validation.ValidatorHandler;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/** Sends content through a schema validator, and past it the one event that it does not forward. */
final class ValidatingFilter extends XMLFilterImpl {
  private final ContentHandler target;

  ValidatingFilter(ValidatorHandler validator, ContentHandler target) {
    this.target = target;
    validator.setContentHandler(target);
    setContentHandler(validator);
  }

  @Override
  public void declaration(String version, String encoding, String standalone) throws SAXException {
    target.declaration(version, encoding, standalone);
  }
}
