package org.xmlgraft.dom;

import java.io.IOException;
import javax.xml.XMLConstants;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.Schema;
import javax.xml.validation.Validator;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Gives a validated document its schema types, and with them its IDs. DOM has no setter for a type,
 * but a validator records them in a tree that it checks in place.
 */
final class SchemaTypes {
  private SchemaTypes() {}

  static void record(Schema schema, Document document) throws SAXException, IOException {
    // Other languages have no types, and their validators need not take a DOM.
    if (schema.getClass().getModule() != Schema.class.getModule()) {
      return;
    }
    Validator validator = schema.newValidator();
    // The parser has reported the errors, and fetched what the user allowed.
    validator.setErrorHandler(new DefaultHandler());
    validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    try {
      validator.validate(new DOMSource(document), new DOMResult(document));
    } catch (SAXException ignored) {
      // The schema is one that the document names. It is not fetched again just for the types.
    }
  }
}
