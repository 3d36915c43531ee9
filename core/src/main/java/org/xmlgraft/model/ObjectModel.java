package org.xmlgraft.model;

import java.util.List;
import org.xmlgraft.event.Builder;

/**
 * The service through which {@code Xml.from} and {@code XmlSource.to} find an object model. One
 * instance serves all threads.
 */
public interface ObjectModel {
  /** Returns the installed models, sorted by name. */
  static List<ObjectModel> installed() {
    return InstalledModels.ALL;
  }

  /** Returns a short name in lower case, such as {@code jdom2}. */
  String name();

  /** Returns the model's document type. */
  Class<?> documentType();

  /** Returns the model's element type. */
  Class<?> elementType();

  /** Returns a new builder whose result is a {@link #documentType}. */
  Builder<?> newDocumentBuilder();

  /** Returns a new builder whose result is an {@link #elementType} without a parent. */
  Builder<?> newElementBuilder();

  /** Returns the walker for this model's trees. */
  TreeWalker<?> walker();
}
