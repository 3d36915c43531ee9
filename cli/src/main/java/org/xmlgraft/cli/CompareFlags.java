package org.xmlgraft.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.CompareOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say what counts in a comparison. */
final class CompareFlags {
  // A namespace in braces or a predicate in brackets may hold either sign itself.
  private static final String UNENCLOSED = "(?![^{]*})(?![^\\[]*])";
  private static final Pattern EQUALS = Pattern.compile("=" + UNENCLOSED);
  private static final Pattern COMMA = Pattern.compile("," + UNENCLOSED);

  @Option(names = "--strict", description = "Count prefixes and all other form too.")
  private boolean strict;

  @Option(
      names = "--identical",
      description = "Count prefixes, CDATA and the declaration too, as XMLUnit's identical does.")
  private boolean identical;

  @Option(names = "--contains", description = "Let B have more elements and attributes than A.")
  private boolean contains;

  @Option(
      names = "--count",
      paramLabel = "ASPECTS",
      split = ",",
      hideParamSyntax = true,
      converter = AspectNames.class,
      completionCandidates = AspectNames.class,
      description = "Count these too: ${COMPLETION-CANDIDATES}.")
  private List<Aspect> counted = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "ASPECTS",
      split = ",",
      hideParamSyntax = true,
      converter = AspectNames.class,
      completionCandidates = AspectNames.class,
      description = "Do not count these aspects, as in --strict --ignore attribute-order.")
  private List<Aspect> ignoredAspects = new ArrayList<>();

  @Option(names = "--ignore-comments", description = "Leave out comments.")
  private boolean ignoreComments;

  @Option(names = "--ignore-instructions", description = "Leave out processing instructions.")
  private boolean ignoreInstructions;

  @Option(names = "--ignore-indentation", description = "Leave out whitespace between elements.")
  private boolean ignoreIndentation;

  @Option(names = "--trim-text", description = "Ignore whitespace at both ends of each text.")
  private boolean trimText;

  @Option(names = "--collapse-text", description = "Also take each run of whitespace for a space.")
  private boolean collapseText;

  @Option(names = "--trim-attributes", description = "Do as --trim-text for attribute values.")
  private boolean trimAttributes;

  @Option(
      names = "--collapse-attributes",
      description = "Do as --collapse-text for attribute values.")
  private boolean collapseAttributes;

  @Option(names = "--ignore-order", description = "Let elements stand in any order.")
  private boolean ignoreOrder;

  @Option(
      names = "--ignore-order-under",
      paramLabel = "PATH",
      description = "Let the children of these elements stand in any order. May be repeated.")
  private List<String> unordered = new ArrayList<>();

  @Option(
      names = "--key",
      paramLabel = "PATH=PARTS",
      description = "Pair these elements by a key, as in item=@id,size. May be repeated.")
  private List<String> keys = new ArrayList<>();

  @Option(
      names = "--ignore-path",
      paramLabel = "PATH",
      description = "Leave out what is here, as in item/@id or item[@id='a']. May be repeated.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--qname",
      paramLabel = "PATH",
      description = "Compare these attributes or texts as QNames. May be repeated.")
  private List<String> qualified = new ArrayList<>();

  @Option(
      names = "--namespace",
      paramLabel = "PREFIX=URI",
      description = "Bind a prefix for the paths given and reported. May be repeated.")
  private List<String> bindings = new ArrayList<>();

  @Option(names = "--tolerance", paramLabel = "N", description = "Let numbers be this far apart.")
  private @Nullable Double tolerance;

  @Option(
      names = "--placeholders",
      description = "In A, let $${ignore}, $${isNumber} and the like stand for values.")
  private boolean placeholders;

  @Option(names = "--max-differences", paramLabel = "N", description = "Stop after this many.")
  private int limit = Integer.MAX_VALUE;

  CompareOptions options() {
    CompareOptions options =
        withValueFlags(preset())
            .counting(counted.toArray(Aspect[]::new))
            .ignoring(ignoredAspects.toArray(Aspect[]::new))
            .ignoringPaths(ignored.toArray(String[]::new))
            .ignoringElementOrderUnder(unordered.toArray(String[]::new))
            .withQNameValues(qualified.toArray(String[]::new))
            .withMaxDifferences(limit);
    for (String key : keys) {
      String[] halves = EQUALS.split(key, 2);
      if (halves.length < 2) {
        throw new IllegalArgumentException("--key " + key + " lacks its parts, as in item=@id.");
      }
      options = options.withKey(halves[0], COMMA.split(halves[1], -1));
    }
    for (String binding : bindings) {
      String[] halves = binding.split("=", 2);
      if (halves.length < 2) {
        throw new IllegalArgumentException(
            "--namespace " + binding + " lacks its URI, as in p=urn:parts.");
      }
      options = options.withNamespace(halves[0], halves[1]);
    }
    options = ignoreComments ? options.ignoring(Aspect.COMMENT) : options;
    options = ignoreInstructions ? options.ignoring(Aspect.PROCESSING_INSTRUCTION) : options;
    return ignoreOrder ? options.ignoringElementOrder() : options;
  }

  private CompareOptions preset() {
    if (strict && identical) {
      throw new IllegalArgumentException("Give either --strict or --identical.");
    }
    CompareOptions options =
        strict
            ? CompareOptions.strict()
            : identical ? CompareOptions.identical() : CompareOptions.defaults();
    return contains ? options.allowingExtraNodes() : options;
  }

  private CompareOptions withValueFlags(CompareOptions base) {
    CompareOptions options = ignoreIndentation ? base.ignoringIndentation() : base;
    options = trimText ? options.withTrimmedText() : options;
    options = collapseText ? options.withCollapsedText() : options;
    options = trimAttributes ? options.withTrimmedAttributes() : options;
    options = collapseAttributes ? options.withCollapsedAttributes() : options;
    options = placeholders ? options.withPlaceholders() : options;
    return tolerance == null ? options : options.withTolerance(tolerance);
  }

  /** The names of the aspects, for parsing, help and completion. */
  static final class AspectNames implements Iterable<String>, ITypeConverter<Aspect> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Aspect.values())
          .filter(aspect -> aspect != Aspect.ELEMENT)
          .map(Messages::nameOf)
          .iterator();
    }

    @Override
    public Aspect convert(String name) {
      return Arrays.stream(Aspect.values())
          .filter(aspect -> Messages.nameOf(aspect).equalsIgnoreCase(name.strip()))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "no aspect is called "
                          + name
                          + "; use "
                          + String.join(", ", this)
                          + "; paths go to --ignore-path"));
    }
  }
}
