package org.xmlgraft.it.reading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlVersion;

/** Writes the form of the W3C suite's expected outputs, from the root element on. */
final class CanonicalForm implements Receiver {
  private static final Pattern PROLOG_ITEM = Pattern.compile("(?s)<\\?.*?\\?>|<!DOCTYPE.*?]>|\\s+");
  private static final Map<Integer, String> NAMED =
      Map.of((int) '&', "&amp;", (int) '<', "&lt;", (int) '>', "&gt;", (int) '"', "&quot;");

  private final StringBuilder text = new StringBuilder();
  private final Deque<Name> ancestors = new ArrayDeque<>();
  private final Map<String, String> sortedAttributes = new TreeMap<>();
  private boolean xml11;

  private CanonicalForm() {}

  static String ofRoot(XmlSource source) {
    CanonicalForm form = new CanonicalForm();
    source.sendTo(form);
    return ofRootIn(form.text.toString());
  }

  /** Drops the prolog, where the outputs list notations and the instructions of the DTD. */
  static String ofRootIn(String canonical) {
    Matcher item = PROLOG_ITEM.matcher(canonical);
    while (item.lookingAt()) {
      item.region(item.end(), canonical.length());
    }
    return canonical.substring(item.regionStart());
  }

  @Override
  public void open(StreamContext context) {
    xml11 = context.version() == XmlVersion.XML_1_1;
  }

  @Override
  public void startElement(Name name) {
    ancestors.push(name);
    sortedAttributes.clear();
    text.append('<').append(name.qualifiedName());
  }

  @Override
  public void namespace(String prefix, String uri) {
    sortedAttributes.put("xmlns" + (prefix.isEmpty() ? "" : ":") + prefix, uri);
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    sortedAttributes.put(name.qualifiedName(), value);
  }

  @Override
  public void startContent() {
    for (Map.Entry<String, String> attribute : sortedAttributes.entrySet()) {
      text.append(' ').append(attribute.getKey()).append("=\"");
      characters(attribute.getValue(), TextKind.PLAIN);
      text.append('"');
    }
    text.append('>');
  }

  @Override
  public void characters(String characters, TextKind kind) {
    characters.codePoints().forEach(c -> text.append(spelling(c)));
  }

  @Override
  public void processingInstruction(String target, String data) {
    text.append("<?%s %s?>".formatted(target, data));
  }

  @Override
  public void entityReference(String name) {
    text.append("&%s;".formatted(name));
  }

  @Override
  public void endElement() {
    text.append("</%s>".formatted(ancestors.pop().qualifiedName()));
  }

  private String spelling(int c) {
    boolean isControl = c < ' ' || (xml11 && Character.isISOControl(c));
    return isControl ? "&#" + c + ";" : NAMED.getOrDefault(c, Character.toString(c));
  }
}
