package org.xmlgraft.write.layout;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.internal.Markup;
import org.xmlgraft.internal.NamespaceScope;
import org.xmlgraft.write.rules.WrittenDocType;

/**
 * Writes start tags up to their closing sign. The attributes that the original has keep their order
 * and spelling, and new ones follow them.
 */
final class StartTagWriter {
  /** How to write the attributes that a tag gains. */
  private record Style(String firstSpace, String laterSpace, String equalSign, char quote) {}

  private final WritingContext writing;
  private final StringBuilder out;
  private final StreamContext context;
  private final NamespaceScope scope = new NamespaceScope();
  private final @Nullable WrittenDocType dtd;
  private final boolean mayHaveUnseenDefaults;

  StartTagWriter(WritingContext writing, @Nullable WrittenDocType dtd, StreamContext context) {
    this.writing = writing;
    this.out = writing.out();
    this.dtd = dtd;
    this.context = context;
    DocType docType = writing.docType().chosen();
    mayHaveUnseenDefaults =
        (docType != null && docType.systemId() != null)
            || writing.options().original().options().schema().isPresent();
  }

  /** Writes the tag of an element that has a model in the original. */
  void writeLike(int element, RawTag tag, IndentShift shift) {
    write(element, tag, shift, () -> styleOf(tag, writing.modelOf(element)));
  }

  /** Writes the tag of a new element, in the style of a node of the original. */
  void writeNew(int element, int neighbour, boolean isSibling) {
    Name name = writing.tree().nodes().name(element);
    write(
        element,
        null,
        IndentShift.NONE,
        () -> styleOf(isSibling ? tagToFollow(name, neighbour) : null, neighbour));
  }

  private void write(int element, @Nullable RawTag tag, IndentShift shift, Supplier<Style> styles) {
    Name name = writing.tree().nodes().name(element);
    Map<String, RecordedDocument.Attribute> unwritten = writing.tree().attributesOf(element);
    enter(name, unwritten.values());
    out.append('<').append(name.qualifiedName());
    int start = out.length();
    if (tag != null) {
      writeKept(writing.modelOf(element), tag, name, unwritten, shift);
    }
    Map<String, String> added = new LinkedHashMap<>();
    for (RecordedDocument.Attribute attribute : unwritten.values()) {
      Name key = attribute.name();
      if (WrittenDocType.mustWrite(
          dtd, context, key, attribute.value(), AttributeType.CDATA, attribute.specified())) {
        added.put(key.qualifiedName(), attribute.value());
      }
    }
    if (dtd != null) {
      dtd.checkPrefixesOfDefaults();
      dtd.bindingsAtRisk()
          .forEach((prefix, uri) -> added.put(Markup.attributeDeclaring(prefix), uri));
    }
    if (!added.isEmpty()) {
      Style style = styles.get();
      added.forEach((key, value) -> writeAdded(key, value, style, out.length() == start, shift));
    }
  }

  /** Leaves the element whose tag was written last and is still open. */
  void leave() {
    scope.pop();
    if (dtd != null) {
      dtd.endElement();
    }
  }

  private void enter(Name name, Collection<RecordedDocument.Attribute> attributes) {
    writing.rules().checkName(name.qualifiedName());
    scope.push();
    if (dtd != null) {
      dtd.startElement(name);
    }
    for (RecordedDocument.Attribute attribute : attributes) {
      writing.rules().checkName(attribute.name().qualifiedName());
      String prefix = Markup.prefixDeclaredBy(attribute.name().qualifiedName());
      if (prefix != null) {
        declare(prefix, attribute.value());
      }
    }
  }

  private void declare(String prefix, String uri) {
    writing.rules().checkNamespace(prefix, uri);
    scope.declare(prefix, uri);
    if (dtd != null) {
      dtd.namespace(prefix, uri);
    }
  }

  /** Writes what the original's tag has, and removes that and its defaults from the unwritten. */
  private void writeKept(
      int old,
      RawTag tag,
      Name name,
      Map<String, RecordedDocument.Attribute> unwritten,
      IndentShift shift) {
    RecordedDocument content = writing.original().content();
    Map<String, RecordedDocument.Attribute> olds = content.attributesOf(old);
    boolean hasSameRules =
        writing.docType().isUnchanged() && tag.name().equals(name.qualifiedName());
    boolean isFirst = true;
    for (RawTag.Attribute raw : tag.attributes()) {
      String prefix = Markup.prefixDeclaredBy(raw.name());
      RecordedDocument.Attribute before = olds.remove(raw.name());
      // The parser does not report a declaration of the prefix xml.
      String oldValue =
          before != null
              ? before.value()
              : content.repeatedBindingsOf(old).getOrDefault(prefix, XMLConstants.XML_NS_URI);
      RecordedDocument.Attribute now = unwritten.remove(raw.name());
      if (now == null && prefix != null && scope.uriOf(prefix).equals(oldValue)) {
        // The declaration changes nothing, so a model may well have lost it.
        declare(prefix, oldValue);
        now = new RecordedDocument.Attribute(Name.unresolved(raw.name()), oldValue, true);
      }
      if (now != null) {
        out.append(shift.apply(isFirst ? tag.attributes().get(0).space() : raw.space()));
        out.append(raw.name()).append(raw.equalSign()).append(raw.quote());
        out.append(valueOf(raw, oldValue, now, hasSameRules)).append(raw.quote());
        isFirst = false;
      }
    }
    if (hasSameRules) {
      unwritten.values().removeIf(now -> isDefault(now, olds.get(now.name().qualifiedName())));
    }
  }

  private String valueOf(
      RawTag.Attribute raw, String oldValue, RecordedDocument.Attribute now, boolean hasSameRules) {
    if (hasSameRules && writing.copiesFreely() && oldValue.equals(now.value())) {
      return raw.value();
    }
    if (dtd != null) {
      dtd.checkValue(now.name(), now.value());
    }
    return TextWriter.ofAttribute(writing, raw.quote()).respell(raw.value(), oldValue, now.value());
  }

  /** Whether an attribute that the original does not write is supplied there all the same. */
  private boolean isDefault(
      RecordedDocument.Attribute now, RecordedDocument.@Nullable Attribute before) {
    return before != null
        ? before.value().equals(now.value())
        : !now.specified() && mayHaveUnseenDefaults;
  }

  private void writeAdded(
      String name, String value, Style style, boolean isFirst, IndentShift shift) {
    out.append(shift.apply(isFirst ? style.firstSpace : style.laterSpace));
    out.append(name).append(style.equalSign).append(style.quote);
    out.append(TextWriter.ofAttribute(writing, style.quote).respell("", "", value))
        .append(style.quote);
  }

  private Style styleOf(@Nullable RawTag tag, int near) {
    if (tag == null || tag.attributes().isEmpty()) {
      return new Style(" ", " ", "=", writing.neighbours().quoteNear(near));
    }
    RawTag.Attribute last = tag.lastAttribute();
    String first = tag.attributes().get(0).space();
    // Blanks that line up columns fit only the names that they were counted for.
    return new Style(
        Lines.hasBreak(first) ? first : " ",
        Lines.hasBreak(last.space()) ? last.space() : " ",
        last.equalSign().equals(" = ") ? " = " : "=",
        last.quote());
  }

  /** Attributes that are lined up behind a name can be followed only by a namesake. */
  private @Nullable RawTag tagToFollow(Name name, int sibling) {
    RawTag tag = writing.neighbours().tagOf(sibling);
    boolean startsBelowName =
        !tag.attributes().isEmpty() && Lines.hasBreak(tag.attributes().get(0).space());
    return startsBelowName || tag.name().equals(name.qualifiedName()) ? tag : null;
  }
}
