package org.xmlgraft.source;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.stax.StAXSource;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.filter.RepairOptions;
import org.xmlgraft.filter.Stripper;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.Limit;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.include.Inclusion;
import org.xmlgraft.read.sax.SchemaStage;

/**
 * Makes the pipeline for the argument of {@code Xml.from}. A tree is not read by a parser, so each
 * read option is either applied by a stage or refused. None is ignored.
 */
public final class Inputs {
  private Inputs() {}

  /** Returns the pipeline for a tree, a list of nodes, a JAXP source or a StAX reader. */
  public static Pipeline of(Object input, ReadOptions options) {
    Producer standard = JaxpInput.of(input, options);
    Producer producer =
        standard != null ? standard : TreeInput.of(input, options.keepsEntityReferences());
    Pipeline pipeline = Pipeline.of(producer, options.repairs());
    if (producer.isTree()) {
      // A DOMSource has the default limits, like any JAXP source. A bare tree has those that were
      // set.
      return withStages(pipeline, options, standard != null, "a tree");
    }
    if (input instanceof XMLStreamReader
        || input instanceof XMLEventReader
        || input instanceof StAXSource) {
      refuse(forOpeningText(options), "a StAX reader", "Set that on the reader's own factory.");
    } else if (!producer.isFragment() && options.fragmentNamespaces().isPresent()) {
      refuse(List.of("asFragment"), "a SAX parser", "Give it a ReceivingContentHandler.");
    }
    return pipeline;
  }

  /** Returns a pipeline that also applies options to the output of another. */
  public static Pipeline of(Pipeline source, ReadOptions options) {
    List<String> tooLate = forOpeningText(options);
    addIf(options.keepsEntityReferences(), "withEntityReferences", tooLate);
    addIf(options.keepsEntityBaseUris(), "withEntityBaseUris", tooLate);
    for (Limit limit : Limit.values()) {
      addIf(
          !LimitStage.CHECKED.contains(limit) && isSet(limit, options),
          "the limit " + limit,
          tooLate);
    }
    refuse(tooLate, "an XmlSource", "Pass the options where that source is made.");
    boolean hasRepairs = !options.repairs().equals(RepairOptions.defaults());
    return withStages(
        hasRepairs ? source.withRepairs(options.repairs()) : source,
        options,
        false,
        "an XmlSource");
  }

  private static Pipeline withStages(
      Pipeline source, ReadOptions options, boolean hasDefaultLimits, String what) {
    if (options.equals(ReadOptions.defaults()) && !hasDefaultLimits) {
      return source;
    }
    List<String> needText = new ArrayList<>();
    addIf(options.validatesDtd(), "withDtdValidation", needText);
    addIf(!options.isNamespaceAware(), "withoutNamespaces", needText);
    refuse(needText, what, "Read its text, as in Xml.parse(source.asString(), options).");
    Pipeline pipeline = source;
    if (options.processesXInclude()) {
      String systemId = source.input().systemId();
      pipeline =
          pipeline.then(
              (next, repairs) -> Inclusion.before(next, options.withRepairs(repairs), systemId));
    }
    if (hasDefaultLimits || LimitStage.CHECKED.stream().anyMatch(limit -> isSet(limit, options))) {
      ReadOptions limits = hasDefaultLimits ? options : withoutDefaultLimits(options);
      pipeline = pipeline.then((next, repairs) -> new LimitStage(next, limits));
    }
    if (!options.keepsIgnorableWhitespace()) {
      pipeline = pipeline.then(Stage.of(Stripper.ignorable()));
    }
    if (options.schema().isPresent()) {
      pipeline =
          pipeline.then(
              (next, repairs) -> SchemaStage.before(next, options.withRepairs(repairs), null));
    }
    return pipeline;
  }

  /**
   * Returns the options that say how to get at text. A tree has none, so they hold for it as it is.
   */
  private static List<String> forOpeningText(ReadOptions options) {
    List<String> given = new ArrayList<>();
    addIf(options.encoding().isPresent(), "withEncoding", given);
    addIf(
        options.parserName().isPresent() || options.parserSupplier().isPresent(),
        "withParser",
        given);
    addIf(options.entityResolver().isPresent(), "withEntityResolver", given);
    addIf(!options.catalogs().isEmpty(), "withCatalog", given);
    addIf(options.externalAccess() != ExternalAccess.NONE, "withExternalAccess", given);
    addIf(options.processesXInclude(), "withXInclude", given);
    addIf(options.fragmentNamespaces().isPresent(), "asFragment", given);
    return given;
  }

  private static ReadOptions withoutDefaultLimits(ReadOptions options) {
    ReadOptions lifted = options;
    for (Limit limit : LimitStage.CHECKED) {
      lifted = isSet(limit, options) ? lifted : lifted.withLimit(limit, Long.MAX_VALUE);
    }
    return lifted;
  }

  private static boolean isSet(Limit limit, ReadOptions options) {
    return options.limit(limit) != ReadOptions.defaults().limit(limit);
  }

  private static void addIf(boolean isGiven, String option, List<String> options) {
    if (isGiven) {
      options.add(option);
    }
  }

  private static void refuse(List<String> options, String what, String remedy) {
    if (!options.isEmpty()) {
      throw new XmlException(
          XmlException.Kind.USAGE,
          "These options cannot apply to %s: %s.".formatted(what, String.join(", ", options)),
          remedy);
    }
  }
}
