package org.xmlgraft.filter;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.NameTest;
import org.xmlgraft.internal.NamespaceScope;
import org.xmlgraft.internal.XmlChars;

/**
 * Does the work of a {@link Renamer}. It delays the end of each start tag until it has seen the
 * first text, because a qualified name in that text may need one more declaration. The {@link
 * Normalizer} that follows puts the declarations in order.
 */
final class RenamingReceiver extends StartTagBuffer {
  private static final Name SCHEMA_LOCATION =
      Name.of(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation", "xsi");
  private static final Pattern TOKEN = Pattern.compile("\\S+");
  private static final Pattern PAIR = Pattern.compile("(\\S+)(\\s+\\S+)");
  private static final Pattern MENTION =
      Pattern.compile("(?<![\\w.-])([\\w.-]++):(?=[\\w*])", Pattern.UNICODE_CHARACTER_CLASS);

  private final Renaming renaming;
  private final List<NameTest> qNameHolders;
  private final NamespaceScope renamed = new NamespaceScope();
  private final HeldEvents endOfTag = new HeldEvents();
  private boolean textIsQNames;
  private boolean parentHasDefault;

  RenamingReceiver(Receiver next, Renaming renaming, List<NameTest> qNameHolders) {
    super(next);
    this.renaming = renaming;
    this.qNameHolders = qNameHolders;
  }

  @Override
  public void open(StreamContext context) {
    if (!context.isNamespaceAware()) {
      throw context.error(
          XmlException.Kind.USAGE,
          "Renaming needs namespaces.",
          "Leave out ReadOptions.withoutNamespaces().");
    }
    super.open(endOfTag.open(context));
  }

  @Override
  public void docType(DocType docType) {
    super.docType(renaming.applyTo(docType));
  }

  @Override
  protected void onStartTag() {
    endOfTag.release();
    refuseClash();
    parentHasDefault = !renamed.uriOf("").isEmpty();
    renamed.push();
    Name old = elementName();
    Name name =
        Name.of(renaming.uri(old.uri()), old.localName(), renaming.prefix(old.prefix(), old.uri()));
    textIsQNames = holdsQNames(old);
    sendName(name);
    declaredPrefixes().forEach(this::renameDeclaration);
    bind(name.prefix(), name.uri());
    for (int i = 0; i < attributeCount(); i++) {
      Name attribute = attributeName(i);
      String value = renameValue(attribute, attributeValue(i));
      next().attribute(renameAttribute(attribute), value, attributeType(i), isSpecified(i));
    }
    endOfTag.holdWithPlace(this::sendEndOfTag);
  }

  @Override
  protected void onEndTag() {
    endOfTag.release();
    renamed.pop();
    super.onEndTag();
  }

  @Override
  public void characters(String text, TextKind kind) {
    if (endOfTag.isEmpty()) {
      super.characters(text, kind);
      return;
    }
    String result = textIsQNames ? renameQNames(text) : keepMentioned(text);
    endOfTag.holdWithPlace(() -> next().characters(result, kind));
    // The value may still follow, after a comment or in a CDATA section.
    if (!textIsQNames && !XmlChars.isWhitespace(text)) {
      endOfTag.release();
    }
  }

  @Override
  public void comment(String text) {
    sendAfterTag(() -> next().comment(text));
  }

  @Override
  public void processingInstruction(String target, String data) {
    sendAfterTag(() -> next().processingInstruction(target, data));
  }

  @Override
  public void entityReference(String name) {
    endOfTag.release();
    super.entityReference(name);
  }

  private void sendAfterTag(Runnable event) {
    if (endOfTag.isEmpty()) {
      event.run();
    } else {
      endOfTag.holdWithPlace(event);
    }
  }

  private void sendEndOfTag() {
    for (String prefix : renamed.prefixesDeclaredHere()) {
      String uri = renamed.uriOf(prefix);
      if (parentHasDefault || !prefix.isEmpty() || !uri.isEmpty()) {
        next().namespace(prefix, uri);
      }
    }
    next().startContent();
  }

  private void refuseClash() {
    if (renaming.ofPrefix()) {
      String moving = getNamespaceURI(renaming.from());
      String resident = getNamespaceURI(renaming.to());
      if (!moving.isEmpty() && !resident.isEmpty() && !moving.equals(resident)) {
        throw context()
            .error(
                XmlException.Kind.USAGE,
                "The prefix \"%s\" cannot become \"%s\", which means %s here."
                    .formatted(renaming.from(), renaming.to(), resident),
                "Rename that one first.");
      }
    }
  }

  private void renameDeclaration(String prefix) {
    String uri = getNamespaceURI(prefix);
    if (!uri.isEmpty()) {
      if (prefix.isEmpty() || !renaming.uri(uri).isEmpty()) {
        renamed.declare(renaming.prefix(prefix, uri), renaming.uri(uri));
      }
    } else if (prefix.isEmpty() && !renaming.uri("").isEmpty()) {
      renamed.declare("", renaming.uri(""));
    } else if (!renamed.uriOf(prefix).isEmpty()) {
      renamed.declare(prefix, "");
    }
  }

  private Name renameAttribute(Name name) {
    if (name.prefix().isEmpty()) {
      return name;
    }
    String uri = renaming.uri(name.uri());
    String prefix = renaming.prefix(name.prefix(), name.uri());
    if (prefix.isEmpty() && !uri.isEmpty()) {
      // The default namespace does not apply to attributes.
      prefix = name.prefix();
      bind(prefix, uri);
    }
    return Name.of(uri, name.localName(), prefix);
  }

  private String renameValue(Name attribute, String value) {
    if (attribute.matches(SCHEMA_LOCATION) && !renaming.to().isEmpty()) {
      return PAIR.matcher(value)
          .replaceAll(
              pair -> Matcher.quoteReplacement(renaming.uri(pair.group(1)) + pair.group(2)));
    }
    return holdsQNames(attribute) ? renameQNames(value) : keepMentioned(value);
  }

  private boolean holdsQNames(Name name) {
    return NameTest.anyMatches(qNameHolders, name.uri(), name.qualifiedName());
  }

  private String renameQNames(String value) {
    return TOKEN
        .matcher(value)
        .replaceAll(token -> Matcher.quoteReplacement(renameQName(token.group())));
  }

  private String renameQName(String qName) {
    int colon = qName.indexOf(':');
    String oldPrefix = colon < 0 ? "" : qName.substring(0, colon);
    String oldUri = getNamespaceURI(oldPrefix);
    String localName = qName.substring(colon + 1);
    if (!XmlChars.isNcName(localName) || (colon >= 0 && oldUri.isEmpty())) {
      return keepMentioned(qName);
    }
    String uri = renaming.uri(oldUri);
    String prefix = renaming.prefix(oldPrefix, oldUri);
    if (!renamed.uriOf(prefix).equals(uri)) {
      if (!prefix.isEmpty() || !elementName().prefix().isEmpty()) {
        renamed.declare(prefix, uri);
      } else if (!oldPrefix.isEmpty() && !uri.isEmpty()) {
        bind(oldPrefix, uri);
        return qName;
      } else {
        throw context()
            .error(
                XmlException.Kind.USAGE,
                "The value %s would fall into the default namespace of %s."
                    .formatted(qName, elementName().qualifiedName()),
                "Give that a prefix first.");
      }
    }
    return prefix.isEmpty() ? localName : prefix + ':' + localName;
  }

  /** Returns the value as it is, after declaring the old prefix if the value may rely on it. */
  private String keepMentioned(String value) {
    if (renaming.ofPrefix() && !renaming.from().isEmpty() && value.contains(renaming.from())) {
      String uri = getNamespaceURI(renaming.from());
      if (!uri.isEmpty()
          && MENTION.matcher(value).results().anyMatch(m -> m.group(1).equals(renaming.from()))) {
        bind(renaming.from(), uri);
      }
    }
    return value;
  }

  private void bind(String prefix, String uri) {
    if (!renamed.uriOf(prefix).equals(uri)) {
      renamed.declare(prefix, uri);
    }
  }
}
