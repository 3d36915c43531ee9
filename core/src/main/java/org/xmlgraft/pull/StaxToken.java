package org.xmlgraft.pull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;

/**
 * One StAX event that waits to be read.
 *
 * @param type one of the {@link javax.xml.stream.XMLStreamConstants}
 * @param tag the start tag for both the start and the end of an element, or else null
 * @param label the target of an instruction, the name of an entity, or else null
 * @param text the text, data or internal subset, or null
 */
record StaxToken(
    int type, @Nullable Tag tag, @Nullable String label, @Nullable String text, Location place) {
  record Tag(Name name, List<Binding> namespaces, List<Attribute> attributes) {}

  record Binding(String prefix, String uri) {}

  record Attribute(Name name, String value, AttributeType type, boolean specified) {}
}
