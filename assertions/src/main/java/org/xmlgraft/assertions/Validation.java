package org.xmlgraft.assertions;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.write.Serializer;
import org.xmlgraft.write.WriteOptions;

/**
 * Validates a source by writing it and reading that text, since only a parser validates against a
 * DTD.
 *
 * @param options how the text is read
 * @param keepsDocType whether the source's DOCTYPE is written as it is
 * @param dtd the system id of a DTD that the text names instead, or null
 */
record Validation(ReadOptions options, boolean keepsDocType, @Nullable String dtd) {
  static Validation withoutDocType(ReadOptions options) {
    return new Validation(options, false, null);
  }

  static Validation withOwnDocType(ReadOptions options) {
    return new Validation(options, true, null);
  }

  static Validation withDtdAt(String systemId, ReadOptions options) {
    return new Validation(options, false, systemId);
  }

  List<XmlException> errorsIn(XmlSource source) {
    StringWriter text = new StringWriter();
    Copier copier = new Copier(new Serializer(text, WriteOptions.defaults()));
    source.sendTo(copier);
    InputSource input = new InputSource(new StringReader(text.toString()));
    input.setSystemId(dtd != null ? dtd : copier.baseUri);
    ValidityErrors errors = new ValidityErrors(copier.places);
    // The source has passed its own limits on shape already, or is a tree.
    ReadOptions reading =
        options
            .withLimit(Limit.DEPTH, Long.MAX_VALUE)
            .withLimit(Limit.ATTRIBUTES, Long.MAX_VALUE)
            .withErrorHandler(errors);
    Xml.read(input, reading).sendTo(errors);
    return errors.all();
  }

  /** Passes on a whole document with the chosen DOCTYPE, and notes where each element came from. */
  private final class Copier extends ProxyReceiver {
    final List<Location> places = new ArrayList<>();
    @Nullable String baseUri;
    private boolean isDocument;
    private @Nullable DocType own;

    Copier(Receiver next) {
      super(next);
    }

    @Override
    public void startDocument(DocumentInfo info) {
      isDocument = true;
      baseUri = info.baseUri();
      // standalone="yes" is a claim about the document's own DTD, and would make indentation
      // invalid under a given one.
      super.startDocument(dtd == null ? info : DocumentInfo.UNKNOWN);
    }

    @Override
    public void docType(DocType docType) {
      own = docType;
      if (keepsDocType) {
        super.docType(docType);
      }
    }

    @Override
    public void startElement(Name name) {
      if (places.isEmpty() && !isDocument) {
        super.startDocument(DocumentInfo.UNKNOWN);
      }
      if (places.isEmpty() && dtd != null) {
        // Entities may be needed. Other declarations would change the rules that were asked for.
        List<Declaration> entities =
            own == null
                ? List.of()
                : own.internalSubset().stream().filter(Validation::isGeneralEntity).toList();
        super.docType(new DocType(name.qualifiedName(), null, dtd, entities));
      }
      places.add(context().location());
      super.startElement(name);
    }

    @Override
    public void close() {
      if (!isDocument) {
        super.endDocument();
      }
      super.close();
    }
  }

  private static boolean isGeneralEntity(Declaration declaration) {
    return declaration instanceof Declaration.Entity entity && !entity.name().startsWith("%");
  }
}
