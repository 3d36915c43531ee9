package org.xmlgraft.filter;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.internal.NameTest;

/**
 * Keeps only the element that has a given ID, with all that is in it. It becomes the root, and
 * takes along its ancestors' namespaces and base URI. An ID is an attribute of type ID, {@code
 * xml:id}, or one that you name. The whole source is read, since a second match is an error, as
 * none is.
 */
public final class IdFilter implements Filter, Serializable {
  private static final long serialVersionUID = 1;

  private final String id;

  @SuppressWarnings("serial") // An immutable list.
  private final List<NameTest> attributes;

  private IdFilter(String id, List<NameTest> attributes) {
    this.id = id;
    this.attributes = attributes;
  }

  /** Returns a filter for the element with this ID. */
  public static IdFilter of(String id) {
    return new IdFilter(Objects.requireNonNull(id, "id"), NameTest.parseAll("xml:id"));
  }

  /** Returns a copy that also looks at the attributes which pass these {@link Stripper} tests. */
  public IdFilter withIdAttributes(String nameTests) {
    return new IdFilter(
        id, Stream.concat(attributes.stream(), NameTest.parseAll(nameTests).stream()).toList());
  }

  @Override
  public Receiver applyTo(Receiver next) {
    return new IdReceiver(next, id, attributes);
  }

  @Override
  public boolean keepsStreamRegular() {
    return true;
  }
}
