package org.xmlgraft.records;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;
import org.xmlgraft.filter.Normalizer;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.internal.PathPattern;
import org.xmlgraft.source.Models;
import org.xmlgraft.source.Producer;
import org.xmlgraft.source.Stage;

/** Builds each record, passes it to an editor, and sends what the editor returns in its place. */
public final class Preview<T> extends RecordReceiver {
  private final Function<T, Optional<Producer>> editor;
  private final RepairOptions repairs;
  private final Receiver records;
  private StreamContext source = StreamContext.defaults();
  private @Nullable StreamContext replacement;
  private Set<String> declaredByRecord = Set.of();

  private Preview(
      Receiver next,
      PathPattern path,
      Class<T> type,
      Function<T, Optional<Producer>> editor,
      RepairOptions repairs) {
    super(new Normalizer(next, repairs), path);
    this.records = building(Models.builderFor(type), this::onRecord);
    this.editor = editor;
    this.repairs = repairs;
  }

  /** Returns the stage in which the editor replaces or drops each record. */
  public static <T> Stage of(
      String elementPath, Class<T> type, Function<T, Optional<Producer>> editor) {
    PathPattern path = PathPattern.parseElements(elementPath);
    Objects.requireNonNull(type, "type");
    return (next, repairs) -> new Preview<>(next, path, type, editor, repairs);
  }

  @Override
  public void open(StreamContext context) {
    source = context;
    super.open(context.withLocator(this::location));
  }

  @Override
  Receiver onMatch() {
    declaredByRecord = new LinkedHashSet<>(declaredPrefixes());
    return records;
  }

  private void onRecord(T record) {
    Optional<Producer> result = editor.apply(record);
    if (result.isEmpty()) {
      if (depth() == 0 && !source.isFragment()) {
        throw source.error(
            XmlException.Kind.USAGE,
            "The root element cannot be dropped.",
            "Keep it or replace it.");
      }
    } else {
      // Some models forget that they were built from XML 1.1.
      RepairOptions chosen =
          source.version() == XmlVersion.XML_1_1 ? repairs.assumingXml11() : repairs;
      result.get().send(source, chosen, new Splice());
    }
  }

  /** A kept node keeps its own location, and a new one gets that of the record's end. */
  private Location location() {
    Location own = replacement == null ? Location.UNKNOWN : replacement.location();
    return own.line() < 0 ? source.location() : own;
  }

  /** Fits a whole stream into the current element, without repeating what it inherits there. */
  private final class Splice extends ProxyReceiver {
    private final Set<String> boundOnTop = new HashSet<>();
    private boolean inTopTag;
    private int depth;

    Splice() {
      super(Preview.this.next());
    }

    @Override
    public void open(StreamContext context) {
      replacement = context;
    }

    @Override
    public void startDocument(DocumentInfo info) {}

    @Override
    public void docType(DocType docType) {}

    @Override
    public void startElement(Name name) {
      inTopTag = depth++ == 0;
      boundOnTop.clear();
      super.startElement(name);
    }

    @Override
    public void endElement() {
      depth--;
      super.endElement();
    }

    @Override
    public Map<String, String> outerNamespaces() {
      if (depth() == 0) {
        return super.outerNamespaces();
      }
      return prefixesInScope().stream()
          .collect(Collectors.toMap(prefix -> prefix, Preview.this::getNamespaceURI));
    }

    @Override
    public void baseUri(String uri) {
      if (!inTopTag || !currentBaseUri().equals(Optional.of(uri))) {
        super.baseUri(uri);
      }
    }

    @Override
    public void namespace(String prefix, String uri) {
      if (inTopTag) {
        boundOnTop.add(prefix);
      }
      if (!inTopTag || declaredByRecord.contains(prefix) || !getNamespaceURI(prefix).equals(uri)) {
        super.namespace(prefix, uri);
      }
    }

    @Override
    public void startContent() {
      if (inTopTag) {
        inTopTag = false;
        undeclareIfUnbound("");
        if (source.version() == XmlVersion.XML_1_1) {
          declaredByRecord.forEach(this::undeclareIfUnbound);
        }
      }
      super.startContent();
    }

    @Override
    public void endDocument() {}

    @Override
    public void close() {
      replacement = null;
    }

    @Override
    public void abort() {
      replacement = null;
    }

    private void undeclareIfUnbound(String prefix) {
      if (!boundOnTop.contains(prefix) && !getNamespaceURI(prefix).isEmpty()) {
        super.namespace(prefix, "");
      }
    }
  }
}
