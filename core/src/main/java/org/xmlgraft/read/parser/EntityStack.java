package org.xmlgraft.read.parser;

import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.internal.OpenStreams;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.input.ExternalResources;

/**
 * The entities that are being expanded. Entering one points the scanner at its text, and leaving it
 * points the scanner back, so nothing recurses. The limits on entities are enforced here.
 */
final class EntityStack {
  private static final int EXTERNAL_BUFFER_SIZE = 1 << 13;

  /**
   * The document or one open entity.
   *
   * @param input its text
   * @param entity null for the document and the external subset
   * @param outer where the reference stands, or null for the document
   * @param stored the innermost input that is not an internal entity: this or an outer one
   * @param depth how many elements, or conditional sections, were open at the reference
   * @param storedDepth the depth at which {@code stored} was entered
   * @param stream what to close on leaving, or null
   */
  private record Frame(
      Input input,
      @Nullable Entity entity,
      @Nullable Frame outer,
      Input stored,
      int depth,
      int storedDepth,
      @Nullable Closeable stream) {}

  private final Scanner scanner;
  private final Input document;
  private final ExternalResources resources;
  private Frame top;
  private long expansions;
  private long nodes;
  private long characters;

  EntityStack(Scanner scanner) {
    this.scanner = scanner;
    this.document = scanner.in;
    this.resources = new ExternalResources(scanner.options, document.systemId);
    this.top = new Frame(document, null, null, document, 0, -1, null);
  }

  ExternalResources resources() {
    return resources;
  }

  /** Whether the scanner reads the document itself. */
  boolean isEmpty() {
    return top.outer == null;
  }

  /** Whether an external entity or the external subset is open. */
  boolean isOutsideDocument() {
    return top.stored != document;
  }

  /** Returns the innermost open entity, or null in the document or the external subset. */
  @Nullable Entity innermost() {
    return top.entity;
  }

  /** Returns the depth that was given on entering the innermost entity, or 0. */
  int depthAtEntry() {
    return top.depth;
  }

  /** Returns the URI of the document or external entity that is being read. */
  @Nullable String baseUri() {
    return top.stored.systemId;
  }

  /** Returns the URI of the external entity at whose top level this depth is, or null. */
  @Nullable String baseUriOfElementAt(int depth) {
    return depth == top.storedDepth ? baseUri() : null;
  }

  /** Inside an internal entity, the place is just after the reference that led there. */
  Location location() {
    return top.stored.location();
  }

  /** Returns the text of an external entity, or null if the options do not let us read it. */
  @Nullable InputSource find(Entity entity) {
    Declaration.Entity declared = entity.declaration;
    InputSource source =
        entity.isOutOfReach
            ? null
            : resources.find(
                declared.name(),
                declared.publicId(),
                entity.baseUri,
                Objects.requireNonNull(declared.systemId()));
    entity.isOutOfReach = source == null;
    return source;
  }

  /** Refuses a reference that would be a loop or pass a limit. Call it before entering. */
  void admit(Entity entity) {
    if (entity.isOpen) {
      throw Errors.illFormed(
          "The entity " + entity.reference() + " refers to itself, directly or through others.",
          "Break the loop.");
    }
    check(Limit.ENTITY_EXPANSIONS, ++expansions);
  }

  void enterInternal(Entity entity, String value, int depth) {
    countCharacters(value.length());
    push(new Frame(entity.inputFor(value), entity, top, top.stored, depth, top.storedDepth, null));
  }

  /**
   * {@code [78] extParsedEnt ::= TextDecl? content}, or without an entity {@code [30] extSubset ::=
   * TextDecl? extSubsetDecl}. Reads the declaration.
   */
  void enterExternal(@Nullable Entity entity, InputSource source, int depth) {
    Input input = new Input(new byte[EXTERNAL_BUFFER_SIZE], source.getSystemId());
    push(new Frame(input, entity, top, input, depth, depth, ExternalResources.streamOf(source)));
    boolean xml11 = scanner.xml11;
    // NEL is no line end until the encoding is known.
    scanner.xml11 = false;
    XmlVersion version = new Decoding(input, source, null).readDeclaration(scanner, true).version();
    scanner.xml11 = xml11;
    if (version == XmlVersion.XML_1_1 && !xml11) {
      throw Errors.illFormed(
          "This entity is XML 1.1, but the document is XML 1.0.",
          "Declare the same version in both.");
    }
    if (entity != null) {
      input.measureWith((bytes, from, to) -> countCharacters(Words.lengthInChars(bytes, from, to)));
    }
  }

  void leave() {
    Frame left = top;
    top = Objects.requireNonNull(left.outer);
    scanner.in = top.input;
    if (left.entity != null) {
      left.entity.isOpen = false;
    }
    try {
      if (left.stream != null) {
        left.stream.close();
      }
    } catch (IOException e) {
      throw Errors.unreadable(e);
    }
  }

  /** Counts nodes or declarations against the limit, if they come from an entity. */
  void countNodes(int count) {
    if (!isEmpty()) {
      nodes += count;
      check(Limit.ENTITY_EXPANSIONS, nodes);
    }
  }

  /** Closes the entities that a failure, or a caller who stopped early, has left open. */
  void closeAll() {
    if (isEmpty()) {
      return;
    }
    try (OpenStreams streams = new OpenStreams()) {
      for (; top.outer != null; top = top.outer) {
        if (top.stream != null) {
          streams.add(top.stream);
        }
      }
    } catch (IOException e) {
      throw Errors.unreadable(e);
    }
  }

  private void push(Frame frame) {
    top = frame;
    scanner.in = frame.input;
    if (frame.entity != null) {
      frame.entity.isOpen = true;
    }
  }

  private void countCharacters(int count) {
    characters += count;
    check(Limit.ENTITY_SIZE, characters);
  }

  private void check(Limit limit, long value) {
    if (value > scanner.options.limit(limit)) {
      throw limit.exceeded(scanner.options);
    }
  }
}
