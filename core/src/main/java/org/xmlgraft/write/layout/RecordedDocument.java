package org.xmlgraft.write.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.DocumentProperties;
import org.xmlgraft.compare.record.Form;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.NameCache;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.internal.Markup;
import org.xmlgraft.internal.NamespaceScope;

/**
 * Records a document in such a way that two recordings are identical if the same text can stand for
 * both. Details that a model may lose are stored beside the {@link Recording} and not in it: the
 * order of attributes, which of them are defaults, CDATA sections, and redundant namespace
 * declarations.
 */
final class RecordedDocument implements Receiver {
  /** An attribute, or a namespace declaration under the name that it is written with. */
  record Attribute(Name name, String value, boolean specified) {}

  private Recording nodes;
  private final NamespaceScope scope = new NamespaceScope();
  private final NameCache<Form> forms = new NameCache<>(64, name -> Form.of(name.prefix(), "", ""));
  private final NavigableMap<Integer, BitSet> cdata = new TreeMap<>();
  private final NavigableMap<Integer, Map<String, String>> repeatedBindings = new TreeMap<>();

  // The recording sorts each start tag. These two go by the node numbers from before that.
  private Name[] namesAsSent = {};
  private final BitSet unspecified = new BitSet();

  private final StringBuilder joinedText = new StringBuilder();
  private String firstText = "";
  private int[] open = new int[16];
  private int depth;
  private int docTypePosition;
  private StreamContext context = StreamContext.defaults();
  private @Nullable DocumentInfo info;
  private @Nullable DocType docType;

  RecordedDocument(int expectedSize) {
    nodes = new Recording(expectedSize);
  }

  Recording nodes() {
    return nodes;
  }

  DocumentProperties properties() {
    return new DocumentProperties(context.version(), info, docType);
  }

  /** Whether a node outside the root comes before the DOCTYPE. */
  boolean precedesDocType(int node) {
    return node < docTypePosition;
  }

  /** Returns the innermost element that is being recorded. */
  int currentElement() {
    return open[depth];
  }

  /** Returns an element's attributes and declarations by their written names, in their order. */
  Map<String, Attribute> attributesOf(int element) {
    int end = nodes.firstChild(element);
    Map<String, String> values = new HashMap<>();
    for (int node = element + 1; node < end; node++) {
      values.put(nodes.name(node).qualifiedName(), nodes.value(node));
    }
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    for (int node = element + 1; node < end; node++) {
      String name = namesAsSent[node].qualifiedName();
      String value = Objects.requireNonNull(values.get(name));
      attributes.put(name, new Attribute(namesAsSent[node], value, !unspecified.get(node)));
    }
    return attributes;
  }

  /** Returns the declarations of an element that change nothing, as URIs by their prefixes. */
  Map<String, String> repeatedBindingsOf(int element) {
    return repeatedBindings.getOrDefault(element, Map.of());
  }

  /** Whether a subtree has a declaration that changes nothing. */
  boolean repeatsBindingsIn(int node) {
    Integer next = repeatedBindings.ceilingKey(node);
    return next != null && next < nodes.end(node);
  }

  /** Returns, for the texts among some nodes that have CDATA sections, the indexes inside those. */
  Map<Integer, BitSet> cdataIn(int from, int to) {
    return cdata.isEmpty() ? Map.of() : cdata.subMap(from, to);
  }

  @Override
  public void open(StreamContext streamContext) {
    context = streamContext;
    if (nodes.size() > 1 || info != null) {
      forget();
    }
  }

  @Override
  public void startDocument(DocumentInfo documentInfo) {
    info = documentInfo;
  }

  @Override
  public void docType(DocType declaration) {
    docType = declaration;
    docTypePosition = nodes.size();
  }

  @Override
  public void startElement(Name name) {
    finishText();
    scope.push();
    if (++depth == open.length) {
      open = Arrays.copyOf(open, 2 * depth);
    }
    open[depth] = addWithPrefix(Aspect.ELEMENT, name, "");
  }

  @Override
  public void namespace(String prefix, String uri) {
    if (scope.uriOf(prefix).equals(uri)) {
      repeatedBindings.computeIfAbsent(open[depth], element -> new HashMap<>()).put(prefix, uri);
    } else {
      scope.declare(prefix, uri);
      addToTag(
          Aspect.NAMESPACE_DECLARATION, Name.unresolved(Markup.attributeDeclaring(prefix)), uri);
    }
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    int node = addToTag(Aspect.ATTRIBUTE, name, value);
    if (!specified) {
      unspecified.set(node);
    }
  }

  @Override
  public void startContent() {
    nodes.sortStartTag(open[depth]);
  }

  @Override
  public void characters(String text, TextKind kind) {
    int length = firstText.length() + joinedText.length();
    if (kind == TextKind.CDATA && !text.isEmpty()) {
      cdata.computeIfAbsent(nodes.size(), node -> new BitSet()).set(length, length + text.length());
    }
    if (length == 0) {
      firstText = text;
    } else {
      joinedText.append(text);
    }
  }

  @Override
  public void comment(String text) {
    finishText();
    nodes.add(Aspect.COMMENT, Recording.NAMELESS, text);
  }

  @Override
  public void processingInstruction(String target, String data) {
    finishText();
    nodes.add(Aspect.PROCESSING_INSTRUCTION, Name.unresolved(target), data);
  }

  @Override
  public void entityReference(String name) {
    finishText();
    nodes.add(Aspect.ENTITY_REFERENCE, Name.unresolved(name), "");
  }

  @Override
  public void endElement() {
    finishText();
    scope.pop();
    nodes.close(open[depth--]);
  }

  @Override
  public void close() {
    nodes.close(0);
  }

  /** A serializer may be used for one stream after another. */
  private void forget() {
    nodes = new Recording(0);
    scope.clear();
    cdata.clear();
    repeatedBindings.clear();
    unspecified.clear();
    joinedText.setLength(0);
    firstText = "";
    depth = 0;
    docTypePosition = 0;
    info = null;
    docType = null;
  }

  private void finishText() {
    if (!firstText.isEmpty()) {
      nodes.add(
          Aspect.TEXT,
          Recording.NAMELESS,
          joinedText.isEmpty() ? firstText : firstText + joinedText);
      firstText = "";
      joinedText.setLength(0);
    }
  }

  private int addToTag(Aspect kind, Name name, String value) {
    int node = addWithPrefix(kind, name, value);
    if (node >= namesAsSent.length) {
      namesAsSent = Arrays.copyOf(namesAsSent, 2 * node);
    }
    namesAsSent[node] = name;
    return node;
  }

  private int addWithPrefix(Aspect kind, Name name, String value) {
    int node = nodes.add(kind, name, value);
    if (!name.prefix().isEmpty()) {
      nodes.setForm(node, forms.get(name));
    }
    return node;
  }
}
