package org.xmlgraft.pull;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Characters;
import javax.xml.stream.events.EndElement;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.NotationDeclaration;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;

/** An entity or notation, as a StAX reader lists them at the DTD. No factory can make these. */
abstract class StaxDeclaration implements XMLEvent {
  private final Declaration declaration;
  private final Location location;

  private StaxDeclaration(Declaration declaration, Location location) {
    this.declaration = declaration;
    this.location = location;
  }

  static List<EntityDeclaration> entitiesOf(DocType docType, Location location) {
    return docType.entities().values().stream()
        .filter(entity -> !entity.name().startsWith("%"))
        .<EntityDeclaration>map(entity -> new Entity(entity, location))
        .toList();
  }

  static List<NotationDeclaration> notationsOf(DocType docType, Location location) {
    Map<String, NotationDeclaration> byName = new LinkedHashMap<>();
    Deque<Declaration> pending = new ArrayDeque<>(docType.internalSubset());
    pending.addAll(docType.externalSubset());
    while (!pending.isEmpty()) {
      Declaration next = pending.remove();
      if (next instanceof Declaration.Notation notation) {
        byName.putIfAbsent(notation.name(), new Notation(notation, location));
      } else if (next instanceof Declaration.ParameterReference reference) {
        pending.addAll(reference.declarations());
      }
    }
    return List.copyOf(byName.values());
  }

  @Override
  public Location getLocation() {
    return location;
  }

  @Override
  public void writeAsEncodedUnicode(Writer writer) throws XMLStreamException {
    try {
      writer.write(
          new DocType("any", null, null, List.of(declaration)).internalSubsetXml().strip());
    } catch (IOException e) {
      throw new XMLStreamException(e);
    }
  }

  @Override
  public boolean isStartElement() {
    return false;
  }

  @Override
  public boolean isAttribute() {
    return false;
  }

  @Override
  public boolean isNamespace() {
    return false;
  }

  @Override
  public boolean isEndElement() {
    return false;
  }

  @Override
  public boolean isEntityReference() {
    return false;
  }

  @Override
  public boolean isProcessingInstruction() {
    return false;
  }

  @Override
  public boolean isCharacters() {
    return false;
  }

  @Override
  public boolean isStartDocument() {
    return false;
  }

  @Override
  public boolean isEndDocument() {
    return false;
  }

  @Override
  public StartElement asStartElement() {
    return StartElement.class.cast(this);
  }

  @Override
  public EndElement asEndElement() {
    return EndElement.class.cast(this);
  }

  @Override
  public Characters asCharacters() {
    return Characters.class.cast(this);
  }

  @Override
  public @Nullable QName getSchemaType() {
    return null;
  }

  private static final class Entity extends StaxDeclaration implements EntityDeclaration {
    private final Declaration.Entity entity;

    Entity(Declaration.Entity entity, Location location) {
      super(entity, location);
      this.entity = entity;
    }

    @Override
    public int getEventType() {
      return ENTITY_DECLARATION;
    }

    @Override
    public String getName() {
      return entity.name();
    }

    @Override
    public @Nullable String getPublicId() {
      return entity.publicId();
    }

    @Override
    public @Nullable String getSystemId() {
      return entity.systemId();
    }

    @Override
    public @Nullable String getNotationName() {
      return entity.notation();
    }

    @Override
    public @Nullable String getReplacementText() {
      return entity.value();
    }

    @Override
    public @Nullable String getBaseURI() {
      return getLocation().getSystemId();
    }
  }

  private static final class Notation extends StaxDeclaration implements NotationDeclaration {
    private final Declaration.Notation notation;

    Notation(Declaration.Notation notation, Location location) {
      super(notation, location);
      this.notation = notation;
    }

    @Override
    public int getEventType() {
      return NOTATION_DECLARATION;
    }

    @Override
    public String getName() {
      return notation.name();
    }

    @Override
    public @Nullable String getPublicId() {
      return notation.publicId();
    }

    @Override
    public @Nullable String getSystemId() {
      return notation.systemId();
    }
  }
}
