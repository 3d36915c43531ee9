package org.xmlgraft.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.internal.XmlChars;

/** The handler for a parser that we drive. It keeps or refuses what that parser would drop. */
final class GuardedHandler extends ReceivingContentHandler {
  private final ReadOptions options;
  private final Map<String, Declaration.Entity> declared = new HashMap<>();
  private final Set<String> expandable = new HashSet<>();
  private final Set<String> watchedValues = new HashSet<>();
  private final ReferenceWatcher inDocument = new ReferenceWatcher();
  private final List<ReferenceWatcher> inEntities = new ArrayList<>();
  private final DefaultsBudget defaults;
  private @Nullable GuardedReader text;
  private @Nullable CountedLimits counted;
  private boolean nextEntityIsUnread;
  private boolean hasUnreadDeclarations;
  private boolean expectsMarker;
  private long tags;

  GuardedHandler(Receiver out, ReadOptions options, StreamContext context) {
    super(out, options, context);
    this.options = options;
    this.defaults = new DefaultsBudget(options);
  }

  /** Starts to watch the document's text, if it has a DTD and so can have entities. */
  void guard(GuardedReader document, LongConsumer onPredefined) {
    text = document;
    if (document.prolog().hasDocType()) {
      document.watch(inDocument, options.keepsReferences(), onPredefined);
    }
  }

  /** Starts to watch the text of an external general entity. */
  void guardEntity(GuardedReader entity) {
    ReferenceWatcher watcher = new ReferenceWatcher();
    inEntities.add(watcher);
    entity.watch(watcher, false, count -> {});
  }

  /** Enforces the limits, for a parser that cannot be told them. */
  void checkSizes() {
    counted = new CountedLimits(options);
  }

  /** Says that the entity or DTD about to start was answered with nothing, and not read. */
  void skipNextEntity() {
    if (isInContent()) {
      nextEntityIsUnread = true;
    } else {
      hasUnreadDeclarations = true;
    }
  }

  boolean hasUnreadDeclarations() {
    return hasUnreadDeclarations;
  }

  boolean isInternalEntity(@Nullable String name) {
    Declaration.Entity entity = declared.get(name);
    return entity != null && entity.value() != null;
  }

  @Override
  String cdataAsWritten(String reported) {
    return text != null && text.padsCdata() ? Xml11Cdata.unpad(reported) : reported;
  }

  @Override
  boolean marksEntityEnds() {
    return text != null;
  }

  @Override
  @Nullable String actualEncoding() {
    return text == null ? null : text.encoding();
  }

  @Override
  void declare(Declaration declaration) {
    if (declaration instanceof Declaration.Entity entity) {
      declared.putIfAbsent(entity.name(), entity);
    } else if (declaration instanceof Declaration.Attribute attribute) {
      defaults.declare(attribute);
    }
    super.declare(declaration);
  }

  @Override
  public void declaration(String version, @Nullable String encoding, @Nullable String standalone) {
    if (encoding != null) {
      Encodings.checkName(encoding);
    }
    super.declaration(version, encoding, standalone);
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) {
    if (counted != null) {
      counted.prefixMapping(prefix, uri);
    }
    super.startPrefixMapping(prefix, uri);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    if (nextEntityIsUnread) {
      throw context().error("An external resource was not read. " + Diagnosis.SUPPLY_THE_DTD);
    }
    tags += isInEntity() ? 0 : 1;
    int unchecked = inDocument.inAttributes().size();
    checkAttributeReferences(inDocument, tags);
    for (int i = 0; i < inEntities.size(); i++) {
      checkAttributeReferences(inEntities.get(i), Long.MAX_VALUE);
    }
    if (counted != null) {
      boolean refers = isInEntity() || inDocument.inAttributes().size() < unchecked;
      counted.startTag(localName, name, attributes, refers);
    }
    defaults.charge(name);
    super.startElement(uri, localName, name, attributes);
  }

  @Override
  public void endDocument() {
    // A SAX filter may have hidden start tags from the count.
    checkAttributeReferences(inDocument, Long.MAX_VALUE);
    super.endDocument();
  }

  @Override
  public void comment(char[] chars, int start, int length) {
    DtdCollector dtd = dtd();
    Declaration.ProcessingInstruction instruction =
        text != null && dtd != null && dtd.isInDocument()
            ? text.prolog().instructionForNextComment()
            : null;
    if (instruction != null) {
      processingInstruction(instruction.target(), instruction.data());
    } else if (expectsMarker && !isInEntity()) {
      expectsMarker = false;
      resumeAfterEntity();
    } else {
      super.comment(chars, start, length);
    }
  }

  @Override
  public void startEntity(String name) {
    if (counted != null && declared.containsKey(name)) {
      counted.entity(Objects.requireNonNull(declared.get(name)).value());
    }
    if (name.equals(DtdCollector.EXTERNAL_SUBSET)) {
      checkDefaults();
    } else if (name.startsWith("%")) {
      checkParameterEntity(name);
    } else if (isInContent() && XmlChars.predefinedEntity(name) == null) {
      stayAtReference();
      if (nextEntityIsUnread) {
        nextEntityIsUnread = false;
        if (!options.keepsReferences()) {
          super.skippedEntity(name);
        }
      }
      checkValue(name);
      expectMarker();
    }
    super.startEntity(name);
  }

  @Override
  public void endEntity(String name) {
    super.endEntity(name);
    if (!isInEntity()) {
      inEntities.clear();
    }
  }

  @Override
  public void skippedEntity(String name) {
    if (isInContent()) {
      expectMarker();
    }
    super.skippedEntity(name);
  }

  @Override
  public void endDTD() {
    checkDefaults();
    super.endDTD();
  }

  private void expectMarker() {
    expectsMarker |= options.keepsReferences() && marksEntityEnds() && !isInEntity();
  }

  private void checkDefaults() {
    if (text != null) {
      text.prolog().entitiesInDefaults().forEach(this::checkExpandable);
    }
  }

  /** The patch for supplementary characters does not reach a value inside another value. */
  private void checkParameterEntity(String name) {
    Declaration.Entity entity = declared.get(name);
    String value = entity == null ? null : entity.value();
    if (text != null
        && value != null
        && value.contains("<!ENTITY")
        && value.chars().anyMatch(c -> Character.isSurrogate((char) c))) {
      throw context()
          .error(
              "The parser would drop a character beyond U+FFFF from an entity declared inside "
                  + name
                  + ";. Write it there as &#38;#x...; instead.");
    }
  }

  /** Looks for attributes in the markup that an internal entity brings. */
  private void checkValue(String name) {
    Declaration.Entity entity = declared.get(name);
    String value = entity == null ? null : entity.value();
    if (value != null && watchedValues.add(name)) {
      ReferenceWatcher watcher = new ReferenceWatcher();
      char[] chars = value.toCharArray();
      int next = 0;
      while (next >= 0) {
        next = watcher.watch(chars, next, chars.length);
      }
      checkAttributeReferences(watcher, Long.MAX_VALUE);
    }
  }

  private void checkAttributeReferences(ReferenceWatcher watcher, long lastTag) {
    Queue<ReferenceWatcher.InAttribute> references = watcher.inAttributes();
    while (!references.isEmpty() && references.element().tag() <= lastTag) {
      checkExpandable(references.remove().entity());
    }
  }

  private void checkExpandable(String first) {
    Deque<String> names = new ArrayDeque<>(List.of(first));
    while (!names.isEmpty()) {
      String name = names.pop();
      if (XmlChars.predefinedEntity(name) == null && expandable.add(name)) {
        Declaration.Entity entity = declared.get(name);
        if (entity == null) {
          throw context()
              .error(
                  "An attribute value refers to the entity &"
                      + name
                      + ";, whose declaration was not read. "
                      + Diagnosis.SUPPLY_THE_DTD);
        }
        String value = entity.value();
        if (value == null) {
          // The parser notices this only in XML 1.0.
          throw context()
              .error(
                  "An attribute value cannot refer to the external entity &"
                      + name
                      + ";. Declare it as an internal one, or write its text out.");
        }
        names.addAll(Prolog.referencesIn(value));
      }
    }
  }
}
