package org.xmlgraft.model;

import java.util.List;
import java.util.function.Supplier;
import org.xmlgraft.event.Builder;

/**
 * The service through which {@code Xml.from} and {@code XmlSource.to} find an object model. One
 * instance serves all threads.
 */
public abstract class ObjectModel {
  private final String name;
  private final Class<?> documentType;
  private final Supplier<? extends Builder<?>> documentBuilders;
  private final Class<?> elementType;
  private final Supplier<? extends Builder<?>> elementBuilders;
  private final TreeWalker<?> walker;

  /** Describes a model. The suppliers give a new builder each time. */
  protected <D, E> ObjectModel(
      String name,
      Class<D> documentType,
      Supplier<? extends Builder<D>> documentBuilders,
      Class<E> elementType,
      Supplier<? extends Builder<E>> elementBuilders,
      TreeWalker<?> walker) {
    this.name = name;
    this.documentType = documentType;
    this.documentBuilders = documentBuilders;
    this.elementType = elementType;
    this.elementBuilders = elementBuilders;
    this.walker = walker;
  }

  /** Returns the installed models, sorted by name. */
  public static List<ObjectModel> installed() {
    return InstalledModels.ALL;
  }

  /** Returns a short name in lower case, such as {@code jdom2}. */
  public final String name() {
    return name;
  }

  /** Returns the model's document type. */
  public final Class<?> documentType() {
    return documentType;
  }

  /** Returns the model's element type. */
  public final Class<?> elementType() {
    return elementType;
  }

  /** Returns a new builder whose result is a {@link #documentType}. */
  public final Builder<?> newDocumentBuilder() {
    return documentBuilders.get();
  }

  /** Returns a new builder whose result is an {@link #elementType} without a parent. */
  public final Builder<?> newElementBuilder() {
    return elementBuilders.get();
  }

  /** Returns the walker for this model's trees. */
  public final TreeWalker<?> walker() {
    return walker;
  }

  /** Returns the name. */
  @Override
  public final String toString() {
    return name;
  }
}
