package org.xmlgraft.assertions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;

/**
 * Collects the errors of a validating parser, and places each at an element of the original. The
 * parser reports an error just before the start or end of the element that it is about.
 */
final class ValidityErrors implements ErrorHandler, Receiver {
  private record Open(String step, Location place, Map<String, Integer> children) {}

  private final List<Location> places;
  private final List<XmlException> errors = new ArrayList<>();
  private final List<SAXParseException> pending = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private int started;

  /** Takes the place of each element of the original, in document order. */
  ValidityErrors(List<Location> places) {
    this.places = places;
  }

  List<XmlException> all() {
    return List.copyOf(errors);
  }

  @Override
  public void warning(SAXParseException e) {
    // A warning does not make a document invalid.
  }

  @Override
  public void error(SAXParseException e) {
    pending.add(e);
  }

  @Override
  public void fatalError(SAXParseException e) throws SAXException {
    throw e;
  }

  @Override
  public void docType(DocType docType) {
    pending.forEach(e -> add(e, Location.of(e.getSystemId(), e.getLineNumber(), -1)));
    pending.clear();
  }

  @Override
  public void startElement(Name name) {
    String step = name.qualifiedName();
    int position = open.isEmpty() ? 1 : open.getLast().children.merge(step, 1, Integer::sum);
    Location place = started < places.size() ? places.get(started++) : Location.UNKNOWN;
    open.add(new Open(position == 1 ? step : step + '[' + position + ']', place, new HashMap<>()));
    placePending();
  }

  @Override
  public void endElement() {
    placePending();
    if (open.size() > 1) {
      open.removeLast();
    }
  }

  /** Unmatched references to IDs may be reported last. They go to the root, which stays open. */
  @Override
  public void endDocument() {
    placePending();
  }

  private void placePending() {
    if (pending.isEmpty()) {
      return;
    }
    StringJoiner path = new StringJoiner("/", "/", "");
    open.forEach(element -> path.add(element.step));
    pending.forEach(e -> add(e, open.getLast().place.withPath(path.toString())));
    pending.clear();
  }

  private void add(SAXParseException e, Location place) {
    errors.add(
        new XmlException(XmlException.Kind.INVALID, String.valueOf(e.getMessage()), "", place, e));
  }
}
