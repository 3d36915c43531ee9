package org.xmlgraft.examples.grammar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ObjectBuilder;
import org.xmlgraft.event.OpenElement;

/**
 * Builds a {@link Grammar} from a file or from a tree of any model.
 *
 * <pre>{@code
 * Grammar      = <Grammar> Description? HeadFeatures? Rule* </Grammar>
 * Description  = <Description> text </Description>
 * HeadFeatures = <HeadFeatures> (<CATEGORY> <FEATURE/>* </CATEGORY>)* </HeadFeatures>
 * Rule         = <Rule id="..."?> Constituent+ </Rule>
 * Constituent  = <CATEGORY HEAD="..."?> (<FEATURE> value </FEATURE>)* </CATEGORY>
 * }</pre>
 */
public final class GrammarBuilder extends ObjectBuilder<Grammar> {
  private static final Name ID = Name.of("id");
  private static final Name HEAD = Name.of("HEAD");

  /** What an element is. Categories and features have any names, so the place decides. */
  private enum Part {
    GRAMMAR,
    DESCRIPTION,
    HEAD_FEATURES,
    RULE,
    HEAD_CATEGORY,
    HEAD_FEATURE,
    CONSTITUENT,
    FEATURE
  }

  private final List<Part> parts = new ArrayList<>();
  private Part lastSection = Part.GRAMMAR;

  private @Nullable String description;
  private final Map<String, List<String>> headFeatures = new LinkedHashMap<>();
  private final List<Rule> rules = new ArrayList<>();

  private final Set<String> categoryFeatures = new LinkedHashSet<>();
  private final List<Constituent> constituents = new ArrayList<>();
  private final Map<String, Value> features = new LinkedHashMap<>();

  /** Creates a builder, which can read one grammar after another. */
  public GrammarBuilder() {}

  @Override
  protected void start(OpenElement element) {
    String name = element.name().localName();
    Part part = parts.isEmpty() ? root(name) : child(parts.get(parts.size() - 1), name);
    parts.add(part);
    checkAttributes(element, part);
    switch (part) {
      case HEAD_CATEGORY -> refuseRepeat(headFeatures.containsKey(name), "category", name);
      case HEAD_FEATURE -> refuseRepeat(!categoryFeatures.add(name), "feature", name);
      case FEATURE -> refuseRepeat(features.containsKey(name), "feature", name);
      case CONSTITUENT -> {
        if (isHead(element) && constituents.stream().anyMatch(Constituent::isHead)) {
          throw error("<" + name + "> is the second head of its rule. Remove one HEAD.");
        }
      }
      default -> {
        // Its place is all there is to check.
      }
    }
  }

  @Override
  protected void end(OpenElement element) {
    String name = element.name().localName();
    switch (parts.remove(parts.size() - 1)) {
      case DESCRIPTION -> description = takeText().strip();
      case HEAD_CATEGORY -> {
        headFeatures.put(name, List.copyOf(categoryFeatures));
        categoryFeatures.clear();
      }
      case FEATURE -> features.put(name, value(takeText().strip()));
      case CONSTITUENT -> {
        constituents.add(new Constituent(name, isHead(element), features));
        features.clear();
      }
      case RULE -> endRule(element);
      case GRAMMAR -> setResult(new Grammar(Optional.ofNullable(description), headFeatures, rules));
      case HEAD_FEATURES, HEAD_FEATURE -> {
        // Nothing is left to record.
      }
    }
  }

  @Override
  protected void release() {
    parts.clear();
    lastSection = Part.GRAMMAR;
    description = null;
    headFeatures.clear();
    rules.clear();
    categoryFeatures.clear();
    constituents.clear();
    features.clear();
  }

  private Part root(String name) {
    if (!name.equals("Grammar")) {
      throw error("<" + name + "> is not a grammar. The root must be <Grammar>.");
    }
    return Part.GRAMMAR;
  }

  private Part child(Part parent, String name) {
    return switch (parent) {
      case GRAMMAR -> section(name);
      case HEAD_FEATURES -> Part.HEAD_CATEGORY;
      case HEAD_CATEGORY -> Part.HEAD_FEATURE;
      case RULE -> Part.CONSTITUENT;
      case CONSTITUENT -> Part.FEATURE;
      case DESCRIPTION, HEAD_FEATURE, FEATURE -> {
        String holder = openElements().get(parts.size() - 1).name().localName();
        throw error(
            "<%s> is misplaced: <%s> holds no elements. Remove it.".formatted(name, holder));
      }
    };
  }

  private Part section(String name) {
    Part section =
        switch (name) {
          case "Description" -> Part.DESCRIPTION;
          case "HeadFeatures" -> Part.HEAD_FEATURES;
          case "Rule" -> Part.RULE;
          default -> null;
        };
    if (section == null || (section != Part.RULE && section.compareTo(lastSection) <= 0)) {
      throw error(
          "<%s> is misplaced: <Grammar> holds Description? HeadFeatures? Rule*, in that order."
              .formatted(name));
    }
    lastSection = section;
    return section;
  }

  /** A misspelt HEAD must not pass unseen. Attributes of other vocabularies have a namespace. */
  private void checkAttributes(OpenElement element, Part part) {
    for (Name attribute : element.attributes().keySet()) {
      boolean known =
          part == Part.RULE
              ? attribute.matches(ID)
              : part == Part.CONSTITUENT && attribute.matches(HEAD);
      if (!known && attribute.uri().isEmpty()) {
        throw error(
            "<%s> cannot have the attribute %s. A rule may have id, and a constituent HEAD."
                .formatted(element.name().localName(), attribute));
      }
    }
  }

  private void refuseRepeat(boolean isRepeat, String what, String name) {
    if (isRepeat) {
      throw error("The " + what + " " + name + " is given twice. Remove one.");
    }
  }

  private Value value(String text) {
    if (text.equals("?")) {
      throw error("The variable has no name. Write one after the question mark.");
    }
    return text.startsWith("?")
        ? new Value.Variable(text.substring(1), rules.size())
        : new Value.Atom(text);
  }

  private void endRule(OpenElement rule) {
    if (constituents.isEmpty()) {
      throw error("The rule is empty. Give it at least its mother.");
    }
    List<Constituent> daughters = constituents.subList(1, constituents.size());
    rules.add(new Rule(rule.attribute(ID), constituents.get(0), daughters));
    constituents.clear();
  }

  private static boolean isHead(OpenElement constituent) {
    return constituent.attribute(HEAD).isPresent();
  }
}
