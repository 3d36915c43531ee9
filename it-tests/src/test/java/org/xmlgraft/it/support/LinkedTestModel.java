package org.xmlgraft.it.support;

import java.util.Optional;
import org.xmlgraft.event.Builder;
import org.xmlgraft.tree.LinkedDocument;
import org.xmlgraft.tree.LinkedElement;
import org.xmlgraft.tree.LinkedTreeBuilder;
import org.xmlgraft.tree.LinkedTreeOptions;

final class LinkedTestModel extends OwnTreeTestModel {
  LinkedTestModel() {
    super("linked", LinkedDocument.class, LinkedElement.class);
  }

  @Override
  public Builder<?> documentBuilder() {
    return LinkedTreeBuilder.document();
  }

  @Override
  public Builder<?> elementBuilder() {
    return LinkedTreeBuilder.element();
  }

  @Override
  public Optional<Builder<?>> builderUnder(Object element) {
    return Optional.of(
        LinkedTreeBuilder.under((LinkedElement) element, LinkedTreeOptions.defaults()));
  }
}
