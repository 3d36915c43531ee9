package org.xmlgraft.assertions;

import java.io.StringWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.Xml;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Comparison;
import org.xmlgraft.event.Counterparts;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.model.TreeAccess;
import org.xmlgraft.model.TreeWalker;
import org.xmlgraft.tree.TinyBuilder;
import org.xmlgraft.tree.TinyDocument;
import org.xmlgraft.write.Serializer;
import org.xmlgraft.write.WriteOptions;

/**
 * The expected or the actual XML. A stream can be read only once, while a failure or a chain of
 * assertions needs it several times, so anything but a tree is recorded at its first use.
 */
final class Side {
  private final Object xml;
  private final boolean isTree;
  private @Nullable Transcript transcript;
  private @Nullable XmlException failure;
  private @Nullable TinyDocument document;

  Side(Object xml) {
    this.xml = Objects.requireNonNull(xml, "expected");
    this.isTree = ObjectModel.installed().stream().anyMatch(model -> model.walker().owns(xml));
  }

  /** Returns a side that is read now, so that later changes to a tree or file do not reach it. */
  static Side snapshotOf(Object xml) {
    Side side = new Side(xml);
    if (!(xml instanceof String)) {
      side.transcript = Transcript.of(Xml.sourceOf(xml));
    }
    return side;
  }

  /** As in {@link Xml#compare}, a string is read as a fragment if the other side is one. */
  private Side facing(Side other) {
    return xml instanceof String text && !(other.xml instanceof String) && other.isFragment()
        ? new Side(Xml.parseFragment(text))
        : this;
  }

  /** Compares this side, as the actual one, with another. */
  Comparison compareWith(Side expected, CompareOptions options) {
    return Comparison.of(expected.facing(this)::sendTo, facing(expected)::sendTo, options);
  }

  void sendTo(Receiver out) {
    if (transcript == null && isTree) {
      // Asking for counterparts makes the source tell its nodes, which each difference gives.
      Xml.from(xml).withCounterparts(new Counterparts()).sendTo(out);
    } else {
      transcript().sendTo(out);
    }
  }

  /** Returns the node that was given, or else a tiny tree. */
  Object tree() {
    if (isTree) {
      return xml;
    }
    if (document == null) {
      TinyBuilder<TinyDocument> builder = TinyBuilder.document();
      sendTo(builder);
      document = builder.result();
    }
    return document;
  }

  boolean isSameAs(Side expected, CompareOptions options) {
    return compareWith(expected, options.withMaxDifferences(1)).isSame();
  }

  /** Returns the text, or why there is none: the differences matter more than that error. */
  String text(WriteOptions options) {
    StringWriter text = new StringWriter();
    try {
      sendTo(new Serializer(text, options));
      return text.toString().strip();
    } catch (XmlException e) {
      return xml instanceof String given ? given : e.getMessage();
    }
  }

  private Transcript transcript() {
    if (failure != null) {
      throw failure;
    }
    if (transcript == null) {
      try {
        transcript = Transcript.of(Xml.sourceOf(xml));
      } catch (XmlException e) {
        failure = e;
        throw e;
      }
    }
    return transcript;
  }

  private boolean isFragment() {
    if (isTree) {
      return ObjectModel.installed().stream().noneMatch(model -> isWhole(model.walker()));
    }
    try {
      return transcript().isFragment();
    } catch (XmlException e) {
      return false; // The comparison meets the failure again, and names the side.
    }
  }

  private <N> boolean isWhole(TreeWalker<N> walker) {
    TreeAccess<N> access = new TreeAccess<>(walker);
    N node = access.asNode(xml);
    return node != null && (access.isDocument(node) || access.isElement(node));
  }
}
