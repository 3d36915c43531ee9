package org.xmlgraft.compare.record;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.internal.NamespaceScope;
import org.xmlgraft.internal.PathCursor;
import org.xmlgraft.internal.PathPattern;

/** Turns a stream of events into a {@link Recording}, leaving out what the options ignore. */
public final class Recorder implements Receiver {
  private static final Name XSI_TYPE =
      Name.of(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type", "xsi");

  private final Settings settings;
  private final Recording nodes;
  private final NamespaceScope scope = new NamespaceScope();
  private final TextJoiner text;
  private final PathCursor ignored;
  private final PathCursor unordered;
  private final PathCursor qualifiedValues;
  private final PathCursor keyed;
  private final boolean countsForm;
  private final Lookahead lookahead;
  private final BitSet preservesSpace = new BitSet();
  private StreamContext context = StreamContext.defaults();
  private int[] openElements = new int[16];
  private int[] openKeys = new int[16];
  private int depth;
  private int ignoredDepth;
  private int attributeCount;
  private boolean inText;
  private boolean ignoringText;
  private boolean complete;

  private Recorder(Settings settings, int expectedSize) {
    this.settings = settings;
    nodes = new Recording(expectedSize);
    text = new TextJoiner(nodes, settings, scope);
    ignored = new PathCursor(settings.ignored, settings.prefixes);
    unordered = new PathCursor(settings.unordered, settings.prefixes);
    qualifiedValues = new PathCursor(settings.qualifiedValues, settings.prefixes);
    keyed = new PathCursor(settings.keyedElements(), settings.prefixes);
    lookahead = new Lookahead(this, settings);
    countsForm = !settings.counted.stream().allMatch(Aspect::countsByDefault);
  }

  /**
   * Records the stream that a sender sends.
   *
   * @param expectedSize a guess at the number of nodes, or 0
   */
  public static Recording record(Consumer<Receiver> sender, Settings settings, int expectedSize) {
    Recorder recorder = new Recorder(settings, expectedSize);
    sender.accept(settings.stepsWithPredicates().isEmpty() ? recorder : recorder.lookahead);
    if (!recorder.complete) {
      throw new IllegalStateException("Nothing can be compared: send a whole stream");
    }
    return recorder.nodes;
  }

  /** Returns the kind of step in a path that selects such nodes, or null if none does. */
  static PathPattern.@Nullable Kind stepKindOf(Aspect kind) {
    return switch (kind) {
      case ELEMENT -> PathPattern.Kind.ELEMENT;
      case ATTRIBUTE -> PathPattern.Kind.ATTRIBUTE;
      case TEXT -> PathPattern.Kind.TEXT;
      case COMMENT -> PathPattern.Kind.COMMENT;
      case PROCESSING_INSTRUCTION -> PathPattern.Kind.PROCESSING_INSTRUCTION;
      default -> null;
    };
  }

  @Override
  public void open(StreamContext context) {
    this.context = context;
    nodes.setFragment(context.isFragment());
    if (context.isFragment() && settings.ignoresOrderInFragments) {
      nodes.setUnordered(0);
    }
  }

  @Override
  public void startDocument(DocumentInfo info) {
    nodes.setProperties(new DocumentProperties(context.version(), info, null));
    nodes.setOrigin(0, Location.UNKNOWN, Origin.of(context).source());
  }

  @Override
  public void docType(DocType docType) {
    nodes.setProperties(
        new DocumentProperties(context.version(), nodes.properties().info(), docType));
    if (settings.counts(Aspect.DOCTYPE)) {
      add(Aspect.DOCTYPE, Recording.NAMELESS, docType.name());
    }
  }

  @Override
  public void startElement(Name name) {
    if (ignoredDepth > 0) {
      ignoredDepth++;
      return;
    }
    inText = false;
    if (enter(ignored, name) != PathCursor.NONE) {
      ignored.leaveTo(depth);
      ignoredDepth = 1;
      nodes.drop(add(Aspect.ELEMENT, name, ""));
      return;
    }
    text.finish();
    scope.push();
    enter(qualifiedValues, name);
    int element = add(Aspect.ELEMENT, name, "");
    if (++depth == openElements.length) {
      openElements = Arrays.copyOf(openElements, depth * 2);
      openKeys = Arrays.copyOf(openKeys, depth * 2);
    }
    openElements[depth] = element;
    openKeys[depth] = enter(keyed, name);
    attributeCount = 0;
    if (enter(unordered, name) != PathCursor.NONE) {
      nodes.setUnordered(element);
    }
    if (settings.ignoresIndentation) {
      preservesSpace.set(depth, preservesSpace.get(depth - 1));
    }
    if (countsForm) {
      nodes.setForm(element, Form.of(counted(name.prefix()), "", ""));
    }
  }

  @Override
  public void namespace(String prefix, String uri) {
    if (ignoredDepth > 0) {
      return;
    }
    scope.declare(prefix, uri);
    if (settings.counts(Aspect.NAMESPACE_DECLARATION)) {
      Name name = Name.of(prefix.isEmpty() ? XMLConstants.XMLNS_ATTRIBUTE : prefix);
      nodes.add(Aspect.NAMESPACE_DECLARATION, name, uri);
    }
  }

  @Override
  public void attribute(Name name, String value, AttributeType type, boolean specified) {
    if (ignoredDepth > 0) {
      return;
    }
    if (name.matches(Name.XML_SPACE)) {
      preservesSpace.set(depth, value.equals("preserve"));
    }
    if (isIgnored(Aspect.ATTRIBUTE, name)) {
      return;
    }
    boolean isQualified = isAt(qualifiedValues, Aspect.ATTRIBUTE, name) || name.matches(XSI_TYPE);
    QualifiedValue resolved = isQualified ? QualifiedValue.resolve(value, scope) : null;
    String counted =
        resolved == null ? settings.attributeSpacing.apply(value) : resolved.expanded();
    int node = nodes.add(Aspect.ATTRIBUTE, name, counted);
    if (countsForm) {
      nodes.setForm(node, formOf(name, resolved, type, specified));
    }
  }

  @Override
  public void startContent() {
    if (ignoredDepth == 0) {
      nodes.sortStartTag(openElements[depth]);
    }
  }

  @Override
  public void characters(String chars, TextKind kind) {
    if (ignoredDepth > 0) {
      return;
    }
    if (!inText) {
      inText = true;
      startText();
    }
    if (!ignoringText) {
      text.append(chars, kind);
    }
  }

  @Override
  public void comment(String chars) {
    leaf(Aspect.COMMENT, Recording.NAMELESS, chars);
  }

  @Override
  public void processingInstruction(String target, String data) {
    leaf(Aspect.PROCESSING_INSTRUCTION, Name.unresolved(target), data);
  }

  @Override
  public void entityReference(String name) {
    leaf(Aspect.ENTITY_REFERENCE, Name.unresolved(name), "");
  }

  @Override
  public void endElement() {
    if (ignoredDepth > 0) {
      ignoredDepth--;
      return;
    }
    inText = false;
    text.finish();
    int element = openElements[depth];
    nodes.close(element);
    if (settings.ignoresIndentation && !preservesSpace.get(depth)) {
      Whitespace.dropIndentation(nodes, element);
    }
    if (openKeys[depth] != PathCursor.NONE) {
      Settings.Key key = settings.keys.get(openKeys[depth]);
      nodes.setValue(element, ElementKey.of(nodes, element, key, settings.prefixes));
    }
    depth--;
    scope.pop();
    ignored.leaveTo(depth);
    unordered.leaveTo(depth);
    qualifiedValues.leaveTo(depth);
    keyed.leaveTo(depth);
  }

  @Override
  public void close() {
    text.finish();
    nodes.close(0);
    if (settings.ignoresIndentation && nodes.isFragment()) {
      Whitespace.dropIndentation(nodes, 0);
    }
    complete = true;
  }

  private void startText() {
    ignoringText = isIgnored(Aspect.TEXT, Recording.NAMELESS);
    boolean isQualified = isAt(qualifiedValues, Aspect.TEXT, Recording.NAMELESS);
    int node = add(Aspect.TEXT, Recording.NAMELESS, "");
    if (ignoringText || text.isOpen()) {
      nodes.drop(node);
    } else {
      text.open(node, isQualified);
    }
  }

  private void leaf(Aspect kind, Name name, String value) {
    if (ignoredDepth > 0) {
      return;
    }
    inText = false;
    int node = add(kind, name, value);
    if (isIgnored(kind, name)) {
      nodes.drop(node);
    } else {
      text.finish();
    }
  }

  private int add(Aspect kind, Name name, String value) {
    int node = nodes.add(kind, name, value);
    noteOrigin(node);
    return node;
  }

  private void noteOrigin(int node) {
    Origin held = lookahead.heldOrigin();
    Origin origin = held != null ? held : Origin.of(context);
    nodes.setOrigin(node, origin.location(), origin.source());
  }

  private int enter(PathCursor paths, Name element) {
    return paths.enter(element.uri(), element.qualifiedName(), lookahead);
  }

  private static boolean isAt(PathCursor paths, Aspect kind, Name name) {
    return paths.matches(stepKindOf(kind), name.uri(), name.qualifiedName());
  }

  private boolean isIgnored(Aspect kind, Name name) {
    return isAt(ignored, kind, name) || !settings.counts(kind);
  }

  private Form formOf(
      Name name, @Nullable QualifiedValue value, AttributeType type, boolean specified) {
    // An xml:id is an ID whether or not a source says so.
    boolean typeCounts = settings.counts(Aspect.ATTRIBUTE_TYPE) && !name.matches(Name.XML_ID);
    return new Form(
        counted(name.prefix()),
        value == null ? "" : counted(value.prefix()),
        "",
        settings.counts(Aspect.ATTRIBUTE_ORDER) ? attributeCount++ : 0,
        typeCounts ? type : AttributeType.CDATA,
        specified || !settings.counts(Aspect.DEFAULTED_ATTRIBUTE));
  }

  private String counted(String prefix) {
    return settings.counts(Aspect.PREFIX) ? prefix : "";
  }
}
