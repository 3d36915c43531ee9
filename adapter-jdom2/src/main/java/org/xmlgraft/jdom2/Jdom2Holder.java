package org.xmlgraft.jdom2;

import org.jdom2.DefaultJDOMFactory;
import org.jdom2.Document;
import org.jdom2.JDOMFactory;
import org.jdom2.Parent;
import org.jdom2.input.sax.SAXHandler;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.model.Target;

/** A handler that gets no events, and shows the engine the document of our builder. */
final class Jdom2Holder extends SAXHandler {
  private @Nullable Document document;

  Jdom2Holder(@Nullable JDOMFactory factory) {
    super(factory);
  }

  @Override
  public Document getDocument() {
    return document != null ? document : super.getDocument();
  }

  @Override
  protected void resetSubCLass() {
    document = null;
  }

  Receiver newBuilder() {
    JDOMFactory factory = getFactory();
    boolean isStock = factory.getClass() == DefaultJDOMFactory.class;
    return new Jdom2Builder<>(
        Target.document(Document.class), isStock ? Jdom2Builder.UNCHECKED : factory) {
      // Taken at the start, because an exception carries the part that was built.
      @Override
      protected Parent newDocument(DocumentInfo info) {
        Document started = (Document) super.newDocument(info);
        document = started;
        return started;
      }
    };
  }
}
