package org.xmlgraft.write.layout;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.read.parser.DocumentParser;

/**
 * Tells what the original's entities expand to. The parser joins an entity's text with the text
 * around it, so the first parse cannot tell. Each entity is therefore parsed again, in a document
 * that has the original's prolog and a root with only the reference in it.
 */
final class Expansions {
  private final ParsedOriginal original;
  private final Map<String, String> byRoot = new HashMap<>();

  Expansions(ParsedOriginal original) {
    this.original = original;
  }

  /** Returns the text of an entity that is nothing but characters, or else null. */
  static @Nullable String plainTextOf(@Nullable DocType docType, String name) {
    Declaration.Entity entity = docType == null ? null : docType.entities().get(name);
    String value = entity == null ? null : entity.value();
    return value == null || value.contains("&") || value.contains("<") ? null : value;
  }

  /** Returns the text, with {@link Token#NODE} for each node at the entity's top level. */
  String of(String name, boolean inAttribute) {
    String plain = plainTextOf(original.content().properties().docType(), name);
    if (plain != null) {
      return inAttribute ? plain.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ') : plain;
    }
    String root = (inAttribute ? "<_ _='&%s;'/>" : "<_>&%s;</_>").formatted(name);
    return byRoot.computeIfAbsent(root, this::parse);
  }

  private String parse(String root) {
    Original source = original.source();
    String prolog =
        original.text().substring(0, Math.max(original.docTypeEnd(), original.declarationEnd()));
    RecordedDocument content = new RecordedDocument(0);
    // The prefixes that the entity uses are not declared here.
    try (DocumentParser parser =
        new DocumentParser(source.inputOf(prolog + root), source.options().withoutNamespaces())) {
      parser.startDocument(StreamContext.defaults(), content);
      parser.finish();
    }
    Recording nodes = content.nodes();
    int element = 1;
    while (nodes.kind(element) != Aspect.ELEMENT) {
      element++;
    }
    StringBuilder text = new StringBuilder();
    for (int node = element + 1; node < nodes.end(element); node = nodes.end(node)) {
      boolean isText = nodes.kind(node) == Aspect.TEXT || nodes.isInStartTag(node);
      text.append(isText ? nodes.value(node) : String.valueOf(Token.NODE));
    }
    return text.toString();
  }
}
