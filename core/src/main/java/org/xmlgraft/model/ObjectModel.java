package org.xmlgraft.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;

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

  /**
   * Returns the installed models, sorted by name: those that this library's class loader or the
   * thread's context class loader has. An adapter whose own library is missing is left out.
   */
  public static List<ObjectModel> installed() {
    return InstalledModels.all();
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

  /**
   * Lets the source send one stream, and returns its top-level nodes, which have no parent. {@code
   * XmlSource.toNodes} is the short way.
   *
   * @throws XmlException if the source fails, or this model's adapter cannot build fragments
   * @since 0.2.0
   */
  public final List<Object> buildNodes(Consumer<Receiver> source) {
    if (!(newElementBuilder() instanceof TreeBuilder<?, ?, ?> builder)
        || builder.fragmentSupport() == null) {
      throw new XmlException(
          XmlException.Kind.USAGE,
          "The adapter for " + name + " cannot build a list of nodes.",
          "Build one element.");
    }
    List<Object> nodes = new ArrayList<>();
    builder.collectNodesIn(nodes);
    source.accept(builder);
    return nodes;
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
