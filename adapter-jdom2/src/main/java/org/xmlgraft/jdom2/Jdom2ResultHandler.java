package org.xmlgraft.jdom2;

import org.jdom2.DefaultJDOMFactory;
import org.jdom2.Document;
import org.jdom2.EntityRef;
import org.jdom2.JDOMFactory;
import org.jdom2.Parent;
import org.jdom2.input.sax.SAXHandler;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.model.Target;

/**
 * Gives JDOM2's engine the document that our builder made. The engine takes its result from a
 * {@link SAXHandler}, so this is one, though it gets no events.
 */
final class Jdom2ResultHandler extends SAXHandler {
  private @Nullable Document document;

  Jdom2ResultHandler(@Nullable JDOMFactory factory) {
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

  Receiver newBuilder(boolean keepsForm) {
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

      @Override
      protected Object addEntityReference(Parent parent, String name) {
        EntityRef reference = (EntityRef) super.addEntityReference(parent, name);
        // JDOM2's own builder knows only the name of an entity that was not read.
        return keepsForm ? reference : reference.setPublicID(null).setSystemID(null);
      }
    };
  }
}
