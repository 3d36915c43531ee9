package org.xmlgraft.it.support;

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
  public Builder<?> documentBuilder() {
    return TinyBuilder.document();
  }

  @Override
  public Builder<?> elementBuilder() {
    return TinyBuilder.element();
  }

  @Override
  public Optional<Builder<?>> builderUnder(Object element) {
    return Optional.empty();
  }
}
