package org.xmlgraft.it;

import java.util.Optional;
import org.xmlgraft.event.Builder;
import org.xmlgraft.tree.TinyBuilder;
import org.xmlgraft.tree.TinyDocument;
import org.xmlgraft.tree.TinyElement;

final class TinyTestModel extends OwnTreeTestModel {
  TinyTestModel() {
    super("tiny", TinyDocument.class, TinyElement.class);
  }

  @Override
  Builder<?> documentBuilder() {
    return TinyBuilder.document();
  }

  @Override
  Builder<?> elementBuilder() {
    return TinyBuilder.element();
  }

  @Override
  Optional<Builder<?>> builderUnder(Object element) {
    return Optional.empty();
  }
}
