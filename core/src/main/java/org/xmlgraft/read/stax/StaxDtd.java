package org.xmlgraft.read.stax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.NotationDeclaration;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.parser.DocTypes;

/**
 * A DOCTYPE as a StAX reader reports it. The text is the whole declaration or only the internal
 * subset, depending on the reader. Where the JDK's reader garbles it, the reader's lists of
 * entities and notations are used instead.
 */
record StaxDtd(String text, @Nullable List<?> notations, @Nullable List<?> entities) {
  private static final String START = "<!DOCTYPE";
  private static final Pattern HEAD =
      Pattern.compile(START + "(?:[^\\[>'\"]++|'[^']*+'|\"[^\"]*+\")*+");

  static boolean isWhole(String text) {
    return text.startsWith(START);
  }

  static String compose(
      String name, @Nullable String publicId, @Nullable String systemId, String subset) {
    String head = new DocType(name, publicId, systemId, List.of()).toString();
    return head.substring(0, head.length() - 1) + " [" + subset + "]>";
  }

  /** Returns the DOCTYPE, or null if the text does not say its name. Nothing is opened. */
  @Nullable DocType parse(ReadOptions options, StreamContext context) {
    Matcher head = HEAD.matcher(text);
    if (!head.lookingAt()) {
      return null;
    }
    DocType whole = tryParse(text, options, context);
    if (whole != null) {
      return whole;
    }
    DocType bare = tryParse(head.group() + '>', options, context);
    return bare == null
        ? null
        : new DocType(bare.name(), bare.publicId(), bare.systemId(), listed(context));
  }

  /** Returns what can be had of a DOCTYPE whose name is not known. */
  DocType parseFor(String rootName, ReadOptions options, StreamContext context) {
    context.lose(
        Loss.Kind.DOCTYPE_IDS, "The StAX reader does not report the identifiers of the DOCTYPE.");
    DocType whole = tryParse(compose(rootName, null, null, text), options, context);
    return whole != null ? whole : new DocType(rootName, null, null, listed(context));
  }

  private List<Declaration> listed(StreamContext context) {
    context.lose(
        Loss.Kind.INTERNAL_SUBSET,
        "The StAX reader garbled the internal subset; only notations and entities are kept.");
    List<Declaration> found = new ArrayList<>();
    for (Object item : Objects.requireNonNullElse(notations, List.of())) {
      if (item instanceof NotationDeclaration n) {
        found.add(new Declaration.Notation(n.getName(), n.getPublicId(), n.getSystemId()));
      }
    }
    for (Object item : Objects.requireNonNullElse(entities, List.of())) {
      if (item instanceof EntityDeclaration e && !e.getName().startsWith("%")) {
        String value =
            e.getSystemId() == null ? Objects.toString(e.getReplacementText(), "") : null;
        found.add(
            new Declaration.Entity(
                e.getName(), value, e.getPublicId(), e.getSystemId(), e.getNotationName()));
      }
    }
    return found;
  }

  private static @Nullable DocType tryParse(
      String declaration, ReadOptions options, StreamContext context) {
    try {
      return DocTypes.parse(declaration, context.version(), options.withoutNamespaces());
    } catch (XmlException e) {
      if (e.kind() == XmlException.Kind.LIMIT) {
        throw e;
      }
      return null;
    }
  }
}
