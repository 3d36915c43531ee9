package org.xmlgraft.filter;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.NameTest;

/**
 * Does the work of an {@link IdFilter}: sends the matching element to the output, and drops the
 * rest.
 */
final class IdReceiver extends StartTagBuffer {
  private final Receiver out;
  private final String id;
  private final List<NameTest> idAttributes;
  private @Nullable DocumentInfo document;
  private @Nullable Location match;
  private @Nullable Name lookalike;

  IdReceiver(Receiver out, String id, List<NameTest> idAttributes) {
    super(new Receiver() {});
    this.out = out;
    this.id = id;
    this.idAttributes = idAttributes;
  }

  @Override
  public void startDocument(DocumentInfo info) {
    document = info;
    super.startDocument(info);
  }

  @Override
  protected void onStartTag() {
    if (!hasId()) {
      super.onStartTag();
    } else if (match == null) {
      match = context().location().withPath(context().path());
      divert(new Match());
    } else {
      String first = match.toString().isEmpty() ? "" : " The first is at " + match + ".";
      throw context()
          .error(
              XmlException.Kind.INVALID,
              "A second element has the ID \"" + id + "\"." + first,
              "Change one.");
    }
  }

  @Override
  public void endDocument() {
    requireMatch();
    out.endDocument();
  }

  @Override
  public void close() {
    requireMatch();
    out.close();
    super.close();
  }

  @Override
  public void abort() {
    super.abort();
    out.abort();
  }

  private boolean hasId() {
    for (int i = 0; i < attributeCount(); i++) {
      String value = attributeValue(i);
      // A parser normalises only the IDs that a DTD declares.
      if (value.equals(id) || value.trim().equals(id)) {
        Name name = attributeName(i);
        if (attributeType(i) == AttributeType.ID
            || NameTest.anyMatches(idAttributes, name.uri(), name.qualifiedName())) {
          return true;
        }
        lookalike = lookalike == null ? name : lookalike;
      }
    }
    return false;
  }

  private void requireMatch() {
    if (match != null) {
      return;
    }
    String searched =
        idAttributes.stream().map(NameTest::toString).collect(Collectors.joining(", "));
    String hint = lookalike == null ? "" : " The attribute " + lookalike + " has that value.";
    String remedy =
        lookalike == null ? "Check the spelling." : "To search it, name it as an ID attribute.";
    // The end of the text is no useful place.
    Location source = Location.of(document == null ? null : document.baseUri(), -1, -1);
    throw context()
        .withLocator(() -> source)
        .error(
            XmlException.Kind.NO_SUCH_ID,
            "No element has the ID \"%s\" in %s or an attribute of type ID.%s"
                .formatted(id, searched, hint),
            remedy);
  }

  /** Starts the output, which cannot be ended until it is known that no second match follows. */
  private final class Match extends ProxyReceiver {
    Match() {
      super(out);
    }

    @Override
    public void open(StreamContext context) {
      out.open(context);
      if (document != null) {
        out.startDocument(document.withBaseUri(inheritedBaseUri()));
      }
    }

    @Override
    public void close() {}

    @Override
    public void abort() {}
  }
}
