package org.xmlgraft.write.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.Aspect;
import org.xmlgraft.compare.record.DocumentProperties;
import org.xmlgraft.compare.record.EntityMeanings;
import org.xmlgraft.compare.record.Recording;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;

/**
 * Chooses the DOCTYPE to write. Models and the libraries' own builders lose parts of a DOCTYPE. So
 * the original's is kept if the tree's only lacks parts of it, and replaced if the tree's differs.
 */
final class OutputDocType {
  private static final String QUOTED = "\"[^\"]*+\"|'[^']*+'";
  private static final Pattern BEFORE_SUBSET = Pattern.compile("(?:[^\"'\\[]++|" + QUOTED + ")*+");
  private static final Pattern IN_SUBSET =
      Pattern.compile(QUOTED + "|<!--.*?-->|<\\?.*?\\?>", Pattern.DOTALL);

  // XOM refuses any other identifier, and no model tells an empty one from none.
  private static final Pattern PLAIN_SYSTEM_ID = Pattern.compile("[\\w!$&'()*+,./:;=?@~-]++");
  private static final Pattern ODD_SPACE = Pattern.compile("^ | $|  |[\r\n]");

  private final @Nullable DocType old;
  private final @Nullable DocType wanted;
  private final boolean keepsHead;
  private final boolean keepsSubset;
  private final boolean isFromText;
  private final @Nullable DocType chosen;

  /**
   * Compares the original's DOCTYPE with the tree's. Either may be absent.
   *
   * @param isFromText whether the tree was parsed just now, and so has passed through no model
   */
  OutputDocType(@Nullable DocType old, RecordedDocument tree, boolean isFromText) {
    DocumentProperties document = tree.properties();
    // An element alone replaces only the root.
    wanted = document.isDocument() ? document.docType() : old;
    this.old = old;
    this.isFromText = isFromText;
    if (old == null || wanted == null) {
      keepsHead = old == null && wanted == null;
      keepsSubset = keepsHead;
      chosen = wanted;
    } else {
      keepsHead = old.name().equals(wanted.name()) && keepsIds(old, wanted);
      keepsSubset = declaresNothingElse(old, wanted) && !changesAttributes(old, wanted, tree);
      DocType head = keepsHead ? old : wanted;
      List<Declaration> subset = (keepsSubset ? old : wanted).internalSubset();
      chosen = new DocType(head.name(), head.publicId(), head.systemId(), subset);
    }
  }

  /** Returns the DOCTYPE of the output, without an external subset, or null if there is none. */
  @Nullable DocType chosen() {
    return chosen;
  }

  /** Whether the output declares just what the original does. */
  boolean isUnchanged() {
    return keepsHead && keepsSubset;
  }

  /** Whether a reference to an entity still stands for the same text. */
  boolean keepsEntity(String name) {
    String text = Expansions.plainTextOf(old, name);
    return isUnchanged() || (text != null && text.equals(Expansions.plainTextOf(chosen, name)));
  }

  /** Returns the text of the DOCTYPE, which is empty if there is to be none. */
  String spell(WritingContext writing) {
    if (chosen == null) {
      return "";
    }
    ParsedOriginal original = writing.original();
    String raw = writing.raw(original.docTypeStart(), original.docTypeEnd());
    if (writing.copiesFreely()) {
      return withoutRemovedRemarks(raw);
    }
    String lineEnd = writing.neighbours().lineEndNear(original.docTypeStart());
    String anew = writing.rules().spell(chosen).replace("\n", lineEnd);
    if (!keepsSubset || writing.rules().indexOfNonLiteral(raw.replace('\r', '\n'), 0) >= 0) {
      return anew;
    }
    Matcher head = BEFORE_SUBSET.matcher(raw);
    if (!keepsHead && head.lookingAt()) {
      String bare =
          new DocType(chosen.name(), chosen.publicId(), chosen.systemId(), List.of()).toString();
      String subset = head.end() < raw.length() ? ' ' + raw.substring(head.end()) : ">";
      raw = bare.substring(0, bare.length() - 1) + subset;
    }
    return withoutRemovedRemarks(raw);
  }

  /**
   * Leaves out the subset's comments or instructions if a filter, and not a model, dropped them.
   */
  private String withoutRemovedRemarks(String raw) {
    if (old == null
        || wanted == null
        || old.internalSubset().size() == wanted.internalSubset().size()) {
      return raw;
    }
    List<Declaration> subset = wanted.internalSubset();
    boolean isOtherwiseWhole =
        isFromText
            || (!subset.isEmpty()
                && withoutRemarks(subset).equals(withoutRemarks(old.internalSubset())));
    boolean dropsComments =
        isOtherwiseWhole && subset.stream().noneMatch(Declaration.Comment.class::isInstance);
    // The JDK's parser does not report the instructions of a subset.
    boolean dropsInstructions =
        isFromText
            && subset.stream().noneMatch(Declaration.ProcessingInstruction.class::isInstance);
    return IN_SUBSET
        .matcher(raw)
        .replaceAll(
            match ->
                (dropsComments && match.group().startsWith("<!--"))
                        || (dropsInstructions && match.group().startsWith("<?"))
                    ? ""
                    : Matcher.quoteReplacement(match.group()));
  }

  private static boolean keepsIds(DocType old, DocType wanted) {
    boolean isOddSystemId =
        old.systemId() != null && !PLAIN_SYSTEM_ID.matcher(old.systemId()).matches();
    boolean isOddPublicId =
        old.publicId() != null
            && (old.publicId().isEmpty() || ODD_SPACE.matcher(old.publicId()).find());
    return isSameOrLost(old.systemId(), wanted.systemId(), isOddSystemId)
        && isSameOrLost(old.publicId(), wanted.publicId(), isOddSystemId || isOddPublicId);
  }

  private static boolean isSameOrLost(@Nullable String old, @Nullable String id, boolean isOdd) {
    return Objects.equals(old, id) || (id == null && isOdd);
  }

  private static boolean declaresNothingElse(DocType old, DocType wanted) {
    if (old.internalSubset().equals(wanted.internalSubset())) {
      return true;
    }
    Set<String> known = new HashSet<>();
    withoutRemarks(old.internalSubset()).forEach(declaration -> known.add(essenceOf(declaration)));
    withoutRemarks(old.externalSubset()).forEach(declaration -> known.add(essenceOf(declaration)));
    for (Declaration declaration : withoutRemarks(wanted.internalSubset())) {
      Declaration.Entity rival =
          declaration instanceof Declaration.Entity entity
              ? old.entities().get(entity.name())
              : null;
      boolean isKnown =
          known.contains(essenceOf(declaration))
              || (rival != null
                  && EntityMeanings.areAlike(rival, (Declaration.Entity) declaration));
      if (!isKnown) {
        return false;
      }
    }
    return true;
  }

  /** Whether a declaration that only the original has would add to the tree, or fold its spaces. */
  private static boolean changesAttributes(DocType old, DocType wanted, RecordedDocument tree) {
    if (old.internalSubset().equals(wanted.internalSubset())) {
      return false;
    }
    DocType internal = new DocType(old.name(), null, null, old.internalSubset());
    Recording nodes = tree.nodes();
    Set<String> declaredSoFar = new HashSet<>();
    for (int node = 1; node < nodes.size(); node++) {
      String name = nodes.name(node).qualifiedName();
      if (nodes.kind(node) == Aspect.NAMESPACE_DECLARATION) {
        declaredSoFar.add(name);
      } else if (nodes.kind(node) == Aspect.ELEMENT && !internal.attributesOf(name).isEmpty()) {
        Map<String, RecordedDocument.Attribute> attributes = tree.attributesOf(node);
        for (Declaration.Attribute declared : internal.attributesOf(name).values()) {
          if (!wanted.attributesOf(name).containsKey(declared.name())
              && !declaredSoFar.contains(declared.name())
              && changes(declared, attributes.get(declared.name()))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean changes(
      Declaration.Attribute declared, RecordedDocument.@Nullable Attribute attribute) {
    return attribute == null
        ? declared.defaultValue() != null
        : !declared.type().equals("CDATA") && ODD_SPACE.matcher(attribute.value()).find();
  }

  /** The libraries' own builders make the identifier of a notation absolute. */
  private static String essenceOf(Declaration declaration) {
    return declaration instanceof Declaration.Notation notation
        ? notation.name()
        : declaration.toXml();
  }

  /**
   * Returns the declarations, with those that parameter entities brought in place of the
   * references.
   */
  private static List<Declaration> withoutRemarks(List<Declaration> subset) {
    return subset.stream()
        .flatMap(
            item ->
                item instanceof Declaration.ParameterReference reference
                    ? reference.declarations().stream()
                    : Stream.of(item))
        .filter(
            item ->
                !(item instanceof Declaration.Comment
                    || item instanceof Declaration.ProcessingInstruction))
        .toList();
  }
}
