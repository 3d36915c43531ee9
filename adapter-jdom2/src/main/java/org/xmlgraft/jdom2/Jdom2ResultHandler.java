package org.xmlgraft.jdom2;

import javax.xml.parsers.SAXParserFactory;
import org.jdom2.Content;
import org.jdom2.DefaultJDOMFactory;
import org.jdom2.Document;
import org.jdom2.Element;
import org.jdom2.EntityRef;
import org.jdom2.JDOMFactory;
import org.jdom2.Parent;
import org.jdom2.input.sax.SAXHandler;
import org.jdom2.located.Located;
import org.jdom2.located.LocatedText;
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

  Receiver newBuilder(boolean keepsForm, boolean placesTextExactly) {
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

      @Override
      protected void finishElement(@Nullable Parent parent, Element element) {
        if (placesTextExactly && element instanceof Located && ParentsParser.IS_THE_JDKS) {
          placeTextAsTheJdkDoes(element);
        }
      }
    };
  }

  /** The JDK's parser reports text when it has passed the {@code <} or {@code </} that follows. */
  private static void placeTextAsTheJdkDoes(Element element) {
    for (int i = 0, count = element.getContentSize(); i < count; i++) {
      Content child = element.getContent(i);
      boolean isLast = i == count - 1;
      if (child instanceof LocatedText text
          && (isLast || !(element.getContent(i + 1) instanceof EntityRef))) {
        text.setColumn(text.getColumn() + (isLast ? 2 : 1));
      }
    }
  }

  /** Which parser JDOM2's own builder would use. It is looked up on first use. */
  private static final class ParentsParser {
    static final boolean IS_THE_JDKS =
        SAXParserFactory.newInstance().getClass().getModule() == SAXParserFactory.class.getModule();
  }
}
