package org.xmlgraft.source;

import java.io.File;
import java.io.InputStream;
import java.io.Reader;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.Adapter;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.tree.TreeNode;

/** Finds the installed model for a class or a node, or says which artifact is missing. */
public final class Models {
  private static final List<Class<?>> READABLE =
      List.of(
          Path.class,
          File.class,
          URL.class,
          byte[].class,
          InputStream.class,
          Reader.class,
          InputSource.class);

  private Models() {}

  /** Returns a new builder for a document or element class. */
  @SuppressWarnings("unchecked") // A model's builder makes the type that it was found by.
  public static <T> Builder<T> builderFor(Class<T> type) {
    for (ObjectModel model : ObjectModel.installed()) {
      if (model.documentType() == type) {
        return (Builder<T>) model.newDocumentBuilder();
      }
      if (model.elementType() == type) {
        return (Builder<T>) model.newElementBuilder();
      }
    }
    throw unknown(type, "document or element class");
  }

  /** Whether this is a node of an installed model. */
  static boolean owns(Object node) {
    return find(node) != null;
  }

  /** Returns the model that a node of any kind belongs to. */
  public static ObjectModel owning(Object node) {
    ObjectModel found = find(node);
    if (found == null) {
      throw unknown(node.getClass(), "node");
    }
    return found;
  }

  /** Returns the model that an object is a node of, or null. */
  public static @Nullable ObjectModel find(Object node) {
    ObjectModel found = null;
    for (ObjectModel model : ObjectModel.installed()) {
      // Some models also pose as DOM, and are better read as what they are.
      if (model.walker().owns(node) && (found == null || found.name().equals("dom"))) {
        found = model;
      }
    }
    return found;
  }

  /** Returns the one model whose elements are of this type, such as its class for all nodes. */
  public static ObjectModel withNodeType(Class<?> type) {
    List<ObjectModel> found =
        ObjectModel.installed().stream()
            .filter(model -> type.isAssignableFrom(model.elementType()))
            .toList();
    if (found.isEmpty()) {
      throw unknown(type, "class for elements or for all nodes");
    }
    // The tiny tree has no public node class but the one that it shares with the linked tree.
    if (found.size() > 1 && type != TreeNode.class) {
      throw new XmlException(
          XmlException.Kind.USAGE,
          "%s fits the nodes of several models %s.".formatted(type.getName(), found),
          "Pass the node class of one.");
    }
    return found.get(found.size() - 1);
  }

  private static XmlException unknown(Class<?> type, String wanted) {
    List<String> installed = ObjectModel.installed().stream().map(ObjectModel::name).toList();
    Adapter adapter = Adapter.forNodesOf(type);
    if (adapter != null && !installed.contains(adapter.modelName())) {
      return missing(adapter, type);
    }
    return new XmlException(
        XmlException.Kind.USAGE,
        "%s is not a %s of any installed model %s."
            .formatted(type.getTypeName(), wanted, installed),
        remedyFor(type));
  }

  /** Tells an adapter that is absent from one that is there and cannot be loaded. */
  private static XmlException missing(Adapter adapter, Class<?> type) {
    String artifact = "org.xmlgraft:xmlgraft-adapter-" + adapter.modelName();
    Throwable failure = null;
    try {
      adapter.newModel(Models.class.getClassLoader());
    } catch (ClassNotFoundException absent) {
      return new XmlException(
          XmlException.Kind.USAGE,
          type.getName() + " needs an adapter that is not installed.",
          "Add the dependency " + artifact + ".");
    } catch (ReflectiveOperationException | LinkageError e) {
      failure = Objects.requireNonNullElse(e.getCause(), e);
    }
    return new XmlException(
        XmlException.Kind.USAGE,
        "%s needs %s, which is there but cannot be loaded (%s)."
            .formatted(type.getName(), artifact, failure),
        "Put its library into the same class loader, in the version that it depends on.",
        Location.UNKNOWN,
        failure);
  }

  private static String remedyFor(Class<?> type) {
    if (CharSequence.class.isAssignableFrom(type)) {
      return "For XML text, use Xml.parse.";
    }
    boolean isReadable = READABLE.stream().anyMatch(input -> input.isAssignableFrom(type));
    return isReadable ? "Pass it to Xml.read first." : "";
  }
}
