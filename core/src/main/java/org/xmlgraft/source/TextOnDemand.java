package org.xmlgraft.source;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.sax.RefusingReferences;
import org.xmlgraft.write.Serializer;
import org.xmlgraft.write.WriteOptions;

/**
 * The input of a {@code SAXSource}, for consumers that ignore its {@code XMLReader} and parse the
 * input themselves. It gives the reader's document as text, which is written only if a stream is
 * really read. Each call gives a new stream, so that the source can be used again.
 */
public final class TextOnDemand extends InputSource {
  private final Consumer<? super Receiver> source;

  /** Creates the text of what this source sends. The system id, if any, serves as its base. */
  public TextOnDemand(Consumer<? super Receiver> source, @Nullable String systemId) {
    super(systemId);
    this.source = source;
  }

  @Override
  public Reader getCharacterStream() {
    return new InputStreamReader(getByteStream(), StandardCharsets.UTF_8);
  }

  @Override
  public InputStream getByteStream() {
    return new InputStream() {
      private @Nullable InputStream text;

      @Override
      public int read() throws IOException {
        return text().read();
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        return text().read(buffer, offset, length);
      }

      private InputStream text() throws IOException {
        if (text == null) {
          text = new ByteArrayInputStream(write());
        }
        return text;
      }
    };
  }

  private byte[] write() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      source.accept(
          new RefusingReferences(new Serializer(bytes, WriteOptions.defaults())) {
            @Override
            public void docType(DocType docType) {
              super.docType(inert(docType));
            }
          });
    } catch (XmlException e) {
      throw new IOException(e.getMessage(), e);
    }
    return bytes.toByteArray();
  }

  /**
   * Returns a DOCTYPE that still tells types, such as which attributes are IDs, but makes the
   * consumer's parser neither fetch anything nor add an attribute.
   */
  private static DocType inert(DocType docType) {
    List<Declaration> kept = new ArrayList<>();
    keepInert(docType.internalSubset(), kept);
    keepInert(docType.externalSubset(), kept);
    return new DocType(docType.name(), null, null, kept);
  }

  private static void keepInert(List<Declaration> declarations, List<Declaration> kept) {
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.ParameterReference reference) {
        keepInert(reference.declarations(), kept);
      } else if (declaration instanceof Declaration.Attribute a) {
        kept.add(new Declaration.Attribute(a.elementName(), a.name(), a.type(), "#IMPLIED", null));
      } else if (declaration instanceof Declaration.Element
          || declaration instanceof Declaration.Notation
          || (declaration instanceof Declaration.Entity entity && entity.notation() != null)) {
        kept.add(declaration);
      }
    }
  }
}
