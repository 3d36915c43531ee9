package org.xmlgraft.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Difference;
import org.xmlgraft.event.Builder;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Loss;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.read.ReadOptions;

/** Builds one document in one model, and lists what the tree lacks or why it was refused. */
final class ModelTrial {
  /** From the best to the worst. */
  enum Outcome {
    KEEPS,
    LOSES,
    CHANGES,
    REFUSES
  }

  /** One reason why a model does not keep all of a document. */
  record Cause(Outcome outcome, String name, Input input, Location location, String message) {}

  private final Input input;
  private final List<Cause> causes = new ArrayList<>();
  private final Set<Aspect> explained = EnumSet.of(Aspect.ENCODING);

  private ModelTrial(Input input) {
    this.input = input;
  }

  /** Returns the causes, each once, for a source that is well-formed and can be read again. */
  static List<Cause> run(Input input, XmlSource source, ObjectModel model) {
    ModelTrial trial = new ModelTrial(input);
    Builder<?> builder = model.newDocumentBuilder();
    RefusalWatcher refused = new RefusalWatcher(builder, model);
    try {
      source.onLoss(trial::lose).sendTo(refused);
      trial.compare(source, builder.result());
      return trial.causes;
    } catch (XmlException e) {
      String name = Objects.requireNonNullElse(refused.name(), Messages.nameOf(e.kind()));
      return List.of(new Cause(Outcome.REFUSES, name, input, e.location(), Messages.problem(e)));
    }
  }

  private void lose(Loss loss) {
    causes.add(
        new Cause(
            Outcome.LOSES, Messages.nameOf(loss.kind()), input, loss.location(), loss.detail()));
    explained.addAll(aspectsOf(loss.kind()));
  }

  /** Adds whatever the tree lacks although its builder did not say so. */
  private void compare(XmlSource source, Object tree) {
    RepairOptions repairs = RepairOptions.defaults();
    ReadOptions walking =
        ReadOptions.defaults()
            .withRepairs(
                explained.contains(Aspect.XML_VERSION) ? repairs.assumingXml11() : repairs);
    CompareOptions options = CompareOptions.strict().ignoring(explained.toArray(Aspect[]::new));
    for (Difference each : Xml.compare(source, Xml.from(tree, walking), options).differences()) {
      if (explained.add(each.aspect())) {
        boolean isContent = each.aspect().countsByDefault() || each.aspect() == Aspect.PREFIX;
        causes.add(
            new Cause(
                isContent ? Outcome.CHANGES : Outcome.LOSES,
                Messages.nameOf(each.aspect()),
                input,
                each.expected().location(),
                each.description()));
      }
    }
  }

  private static Set<Aspect> aspectsOf(Loss.Kind kind) {
    return switch (kind) {
      case XML_VERSION -> Set.of(Aspect.XML_VERSION);
      case STANDALONE -> Set.of(Aspect.STANDALONE);
      case DOCTYPE_IDS -> Set.of(Aspect.PUBLIC_ID, Aspect.SYSTEM_ID);
      case DOCTYPE_POSITION -> Set.of(Aspect.DOCTYPE);
      case INTERNAL_SUBSET -> Set.of(Aspect.INTERNAL_SUBSET);
      case CDATA -> Set.of(Aspect.CDATA);
      case ATTRIBUTE_ORDER -> Set.of(Aspect.ATTRIBUTE_ORDER);
      case ATTRIBUTE_TYPE -> Set.of(Aspect.ATTRIBUTE_TYPE);
      case DEFAULTED_ATTRIBUTE -> Set.of(Aspect.DEFAULTED_ATTRIBUTE);
      case REDUNDANT_DECLARATION -> Set.of(Aspect.NAMESPACE_DECLARATION);
      case OUTSIDE_ROOT, BASE_URI, ENTITY_BOUNDARY -> Set.of();
    };
  }
}
