package org.xmlgraft.model;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.event.XmlVersion;

/**
 * Describes a model to its {@link TreeBuilder}: its name in messages, the exception with which it
 * rejects input, and the details that it never keeps. The builder reports losses and refusals from
 * this.
 */
public final class ModelTraits {
  private static final Set<Loss.Kind> REPORTED =
      EnumSet.of(
          Loss.Kind.XML_VERSION,
          Loss.Kind.STANDALONE,
          Loss.Kind.DOCTYPE_POSITION,
          Loss.Kind.ATTRIBUTE_TYPE,
          Loss.Kind.DEFAULTED_ATTRIBUTE);

  private final String title;
  private final Class<? extends RuntimeException> refusal;
  private final Set<Loss.Kind> neverKeeps;

  /**
   * Describes a model.
   *
   * @param title the model's name in messages, such as {@code JDOM2}
   * @param refusal the exception with which the model rejects a name or value
   * @param neverKeeps which of {@code XML_VERSION}, {@code STANDALONE}, {@code DOCTYPE_POSITION},
   *     {@code ATTRIBUTE_TYPE} and {@code DEFAULTED_ATTRIBUTE} the model has no place for
   * @throws IllegalArgumentException for another kind of loss, which the builder must report itself
   */
  public ModelTraits(
      String title, Class<? extends RuntimeException> refusal, Set<Loss.Kind> neverKeeps) {
    if (!REPORTED.containsAll(neverKeeps)) {
      throw new IllegalArgumentException(
          "Only " + REPORTED + " are reported for a builder. Report others with context().lose.");
    }
    this.title = title;
    this.refusal = refusal;
    this.neverKeeps = Set.copyOf(neverKeeps);
  }

  void lose(StreamContext context, Loss.Kind kind, String what) {
    if (context.wants(kind) && neverKeeps.contains(kind)) {
      context.lose(kind, title + " does not keep " + what + ".");
    }
  }

  void checkDocument(StreamContext context, DocumentInfo info) {
    if (context.version() == XmlVersion.XML_1_1) {
      lose(context, Loss.Kind.XML_VERSION, "that the document is XML 1.1");
    }
    if (info.standalone()) {
      lose(context, Loss.Kind.STANDALONE, "standalone=\"yes\"");
    }
  }

  void checkAttribute(StreamContext context, Name name, AttributeType type, boolean specified) {
    if (!specified && context.wants(Loss.Kind.DEFAULTED_ATTRIBUTE)) {
      lose(
          context, Loss.Kind.DEFAULTED_ATTRIBUTE, "that " + name.qualifiedName() + " is a default");
    }
    if (type != AttributeType.CDATA
        && context.wants(Loss.Kind.ATTRIBUTE_TYPE)
        && !name.matches(Name.XML_ID)) {
      lose(context, Loss.Kind.ATTRIBUTE_TYPE, "the type " + type + " of " + name.qualifiedName());
    }
  }

  /** Returns what to throw for an exception that came up while the model was given something. */
  RuntimeException explain(StreamContext context, RuntimeException thrown, String what) {
    if (!refusal.isInstance(thrown)) {
      return thrown;
    }
    String reason =
        Objects.toString(thrown.getMessage(), thrown.toString()).replaceAll("[.\\s]+$", "");
    return context.locate(
        new XmlException(
            XmlException.Kind.REFUSED_BY_MODEL,
            "%s cannot hold %s (%s).".formatted(title, what, reason),
            "Change that in the document, or build another model.",
            Location.UNKNOWN,
            thrown));
  }
}
