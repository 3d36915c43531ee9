package org.xmlgraft.read.sax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.XmlChars;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.input.Encodings;
import org.xmlgraft.read.input.ExternalResources;
import org.xmlgraft.read.parser.DefaultsBudget;
import org.xmlgraft.read.parser.Errors;
import org.xmlgraft.read.sax.xerces.GuardedReader;
import org.xmlgraft.read.sax.xerces.PrologScanner;
import org.xmlgraft.read.sax.xerces.ReferenceWatcher;
import org.xmlgraft.read.sax.xerces.Xml11Cdata;

/**
 * The SAX handler for a parser that xmlgraft itself runs. Such a parser silently drops some things,
 * such as a reference to an unread entity in an attribute value. This handler restores or refuses
 * them.
 */
final class GuardedHandler extends SaxTranslator {
  private final ReadOptions options;

  /** The value of each declared entity, which an external one lacks. */
  private final Map<String, Optional<String>> declared = new HashMap<>();

  private final Set<String> expandable = new HashSet<>();
  private final Set<String> watchedValues = new HashSet<>();
  private final ReferenceWatcher inDocument = new ReferenceWatcher();
  private final List<ReferenceWatcher> inEntities = new ArrayList<>();
  private final DefaultsBudget defaults;
  private @Nullable GuardedReader text;
  private @Nullable CountedLimits counted;
  private @Nullable StringBuilder paddedCdata;
  private boolean nextEntityIsUnread;
  private boolean hasUnreadDeclarations;
  private boolean expectsMarker;
  private long tags;

  GuardedHandler(Receiver out, boolean isTrusted, ReadOptions options, StreamContext context) {
    super(out, isTrusted, options, context);
    this.options = options;
    this.defaults = new DefaultsBudget(options);
  }

  /** Starts to watch the document's text, if it has a DTD and so can have entities. */
  void guard(GuardedReader document, LongConsumer onPredefined) {
    text = document;
    expectPreparedText(document.encoding());
    if (document.prolog().hasDocType()) {
      document.watch(inDocument, options.keepsEntityReferences(), onPredefined);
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
    return valueOf(name) != null;
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    super.internalEntityDecl(name, value);
    declared.putIfAbsent(name, Optional.of(value));
  }

  @Override
  public void unparsedEntityDecl(
      String name,
      @Nullable String publicId,
      @Nullable String systemId,
      @Nullable String notation) {
    super.unparsedEntityDecl(name, publicId, systemId, notation);
    declared.putIfAbsent(name, Optional.empty());
  }

  @Override
  public void attributeDecl(
      String element, String name, String type, @Nullable String mode, @Nullable String value) {
    super.attributeDecl(element, name, type, mode, value);
    defaults.declare(element, name, value);
  }

  @Override
  public void startCDATA() {
    super.startCDATA();
    paddedCdata = text != null && text.padsCdata() ? new StringBuilder() : null;
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (paddedCdata != null) {
      paddedCdata.append(chars, start, length);
    } else {
      super.characters(chars, start, length);
    }
  }

  @Override
  public void endCDATA() {
    if (paddedCdata != null) {
      char[] written = Xml11Cdata.unpad(paddedCdata.toString()).toCharArray();
      paddedCdata = null;
      super.characters(written, 0, written.length);
    }
    super.endCDATA();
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
      throw context().locate(Errors.unread("An external resource was not read."));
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
      counted.entity(valueOf(name));
    }
    if (name.equals(ExternalResources.EXTERNAL_SUBSET)) {
      checkDefaults();
    } else if (name.startsWith("%")) {
      checkParameterEntity(name);
    } else if (isInContent() && XmlChars.predefinedEntity(name) == null) {
      stayAtReference();
      if (nextEntityIsUnread) {
        nextEntityIsUnread = false;
        if (!options.keepsEntityReferences()) {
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

  private @Nullable String valueOf(@Nullable String entity) {
    return declared.getOrDefault(entity, Optional.empty()).orElse(null);
  }

  private void expectMarker() {
    expectsMarker |= options.keepsEntityReferences() && text != null && !isInEntity();
  }

  private void checkDefaults() {
    if (text != null) {
      text.prolog().entitiesInDefaults().forEach(this::checkExpandable);
    }
  }

  /** The patch for supplementary characters does not reach a value inside another value. */
  private void checkParameterEntity(String name) {
    String value = valueOf(name);
    if (text != null
        && value != null
        && value.contains("<!ENTITY")
        && value.chars().anyMatch(c -> Character.isSurrogate((char) c))) {
      throw context()
          .error(
              XmlException.Kind.OTHER,
              "This parser would drop a character beyond U+FFFF from an entity declared inside "
                  + name
                  + ";.",
              "Use the default parser, or write it there as &#38;#x...; instead.");
    }
  }

  /** Looks for attributes in the markup that an internal entity brings. */
  private void checkValue(String name) {
    String value = valueOf(name);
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
        if (!declared.containsKey(name)) {
          throw context()
              .locate(
                  Errors.unread(
                      "An attribute value refers to the entity &"
                          + name
                          + ";, whose declaration was not read."));
        }
        String value = valueOf(name);
        if (value == null) {
          // The parser notices this only in XML 1.0.
          throw context().locate(Errors.externalEntityInAttribute(name));
        }
        names.addAll(PrologScanner.referencesIn(value));
      }
    }
  }
}
