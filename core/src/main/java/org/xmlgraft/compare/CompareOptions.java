package org.xmlgraft.compare;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.xmlgraft.compare.record.Settings;
import org.xmlgraft.compare.record.Spacing;
import org.xmlgraft.internal.PathPattern;
import org.xmlgraft.internal.XmlChars;

/**
 * What counts in a comparison. Immutable. A method that takes paths or aspects adds to those that
 * were set.
 *
 * <p>A <em>path</em> is made of steps such as {@code item}, {@code p:item}, <code>{uri}item</code>,
 * {@code *}, {@code item[2]}, <code>item[&#64;id='a']</code> or {@code item[name='a']}, joined by
 * {@code /} or {@code //}. The last may be {@code @name}, {@code text()}, {@code comment()} or
 * {@code processing-instruction()}. A path matches at any depth unless it starts with {@code /},
 * and a bare element name matches in any namespace. A path that cannot be understood is refused
 * with an {@link IllegalArgumentException}.
 */
public final class CompareOptions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final CompareOptions STRICT =
      new CompareOptions(new Settings()).counting(Aspect.values());
  private static final CompareOptions DEFAULTS =
      STRICT.with(copy -> copy.counted.removeIf(aspect -> !aspect.countsByDefault()));

  private final Settings settings;

  private CompareOptions(Settings settings) {
    this.settings = settings;
  }

  /**
   * Returns the options by which nodes, names and values count, but not how they were written: no
   * prefixes, declarations, CDATA sections or DOCTYPE.
   */
  public static CompareOptions defaults() {
    return DEFAULTS;
  }

  /** Returns the options by which every {@link Aspect} counts. */
  public static CompareOptions strict() {
    return STRICT;
  }

  /**
   * Returns the options that match XMLUnit's "identical". Prefixes, CDATA sections, the XML
   * declaration and whether an attribute was defaulted count too. Attribute order, namespace
   * declarations and the DOCTYPE do not.
   *
   * @since 0.2.0
   */
  public static CompareOptions identical() {
    return DEFAULTS.counting(
        Aspect.PREFIX,
        Aspect.CDATA,
        Aspect.DEFAULTED_ATTRIBUTE,
        Aspect.XML_VERSION,
        Aspect.STANDALONE,
        Aspect.ENCODING);
  }

  /** Returns a copy in which these aspects count too. */
  public CompareOptions counting(Aspect... aspects) {
    return with(copy -> copy.counted.addAll(List.of(aspects)));
  }

  /**
   * Returns a copy in which these aspects, such as {@link Aspect#COMMENT}, do not count. The texts
   * on either side of an ignored node are joined.
   *
   * @throws IllegalArgumentException for {@link Aspect#ELEMENT}
   */
  public CompareOptions ignoring(Aspect... aspects) {
    require(
        !List.of(aspects).contains(Aspect.ELEMENT),
        "Ignoring all elements leaves nothing to compare. Name the paths to ignore.");
    return with(copy -> copy.counted.removeAll(List.of(aspects)));
  }

  /** Returns a copy that leaves out the nodes at these paths, as in {@code head} or {@code @id}. */
  public CompareOptions ignoringPaths(String... paths) {
    return with(copy -> copy.ignored.addAll(parse(paths, EnumSet.allOf(PathPattern.Kind.class))));
  }

  /**
   * Returns a copy that leaves out whitespace-only text that has a line break, or stands among
   * child nodes with no other text. It still counts under {@code xml:space="preserve"}, and in
   * elements that the DTD of either side declares with {@code #PCDATA}.
   */
  public CompareOptions ignoringIndentation() {
    return with(copy -> copy.ignoresIndentation = true);
  }

  /** Returns a copy that ignores whitespace at both ends of every text. */
  public CompareOptions withTrimmedText() {
    return with(copy -> copy.textSpacing = copy.textSpacing.atLeast(Spacing.TRIMMED));
  }

  /** Returns a copy that trims text and takes each run of whitespace in it for one space. */
  public CompareOptions withCollapsedText() {
    return with(copy -> copy.textSpacing = Spacing.COLLAPSED);
  }

  /**
   * Returns a copy that ignores whitespace at both ends of every attribute value.
   *
   * @since 0.2.0
   */
  public CompareOptions withTrimmedAttributes() {
    return with(copy -> copy.attributeSpacing = copy.attributeSpacing.atLeast(Spacing.TRIMMED));
  }

  /**
   * Returns a copy that trims attribute values and takes each run of whitespace in them for one
   * space.
   *
   * @since 0.2.0
   */
  public CompareOptions withCollapsedAttributes() {
    return with(copy -> copy.attributeSpacing = Spacing.COLLAPSED);
  }

  /**
   * Returns a copy that asks whether the actual side <em>contains</em> the expected one: at any
   * level it may have more elements, attributes and namespace declarations. Whitespace beside an
   * extra element does not count. Other text and comments do, and so does the order of the expected
   * elements unless it is ignored.
   *
   * @since 0.2.0
   */
  public CompareOptions allowingExtraNodes() {
    return with(copy -> copy.allowsExtras = true);
  }

  /**
   * Returns a copy in which the children of every element, and the nodes of a fragment, other than
   * text, may be in any order.
   */
  public CompareOptions ignoringElementOrder() {
    return ignoringElementOrderUnder("*").with(copy -> copy.ignoresOrderInFragments = true);
  }

  /** Returns a copy in which the children of the elements at these paths may be in any order. */
  public CompareOptions ignoringElementOrderUnder(String... paths) {
    return with(copy -> copy.unordered.addAll(parse(paths, EnumSet.of(PathPattern.Kind.ELEMENT))));
  }

  /**
   * Returns a copy in which the elements at a path that have a key are paired if, and only if,
   * their keys agree. Their order counts unless it is ignored. An element with no part of the key
   * is paired by its name and content.
   *
   * @param parts paths from the element to the values that make up its key, such as {@code @id},
   *     {@code name}, {@code name/@lang} or {@code text()}
   */
  public CompareOptions withKey(String path, String... parts) {
    return withKey(path, Keys.ALL_PARTS, parts);
  }

  /** Does as {@link #withKey(String, String...)}, with a key that your rule makes of the parts. */
  public CompareOptions withKey(String path, KeyRule rule, String... parts) {
    Objects.requireNonNull(rule, "rule");
    require(parts.length > 0, "A key needs at least one part, such as @id.");
    Settings.Key key =
        new Settings.Key(
            PathPattern.parse(path, EnumSet.of(PathPattern.Kind.ELEMENT)),
            Arrays.stream(parts).map(PathPattern::parseRelative).toList(),
            rule);
    return with(copy -> copy.keys.add(key));
  }

  /**
   * Returns a copy that compares the attributes or texts at these paths as QNames, by namespace and
   * local name, as {@code xsi:type} always is.
   */
  public CompareOptions withQNameValues(String... paths) {
    List<PathPattern> patterns =
        parse(paths, EnumSet.of(PathPattern.Kind.ATTRIBUTE, PathPattern.Kind.TEXT));
    return with(copy -> copy.qualifiedValues.addAll(patterns));
  }

  /** Returns a copy that binds a prefix, both in the paths given here and in those reported. */
  public CompareOptions withNamespace(String prefix, String uri) {
    require(XmlChars.isNcName(prefix), '"' + prefix + "\" is not a legal prefix.");
    require(!uri.isEmpty(), "The prefix " + prefix + " needs a namespace.");
    return with(copy -> copy.prefixes.put(prefix, uri));
  }

  /**
   * Returns a copy in which texts and attributes that are decimal numbers may be this far apart.
   * With 0, only their spelling may differ.
   */
  public CompareOptions withTolerance(double tolerance) {
    require(
        tolerance >= 0 && Double.isFinite(tolerance),
        "The tolerance must be a number from 0 up, not " + tolerance + '.');
    return with(copy -> copy.tolerance = BigDecimal.valueOf(tolerance));
  }

  /**
   * Returns a copy in which a whole text or value of the expected side may be <code>${ignore}
   * </code>, <code>${isNumber}</code>, <code>${isDateTime}</code>, <code>${isDateTime(pattern)}
   * </code> or <code>${matchesRegex(regex)}</code>. Any other name is ordinary text.
   */
  public CompareOptions withPlaceholders() {
    return with(copy -> copy.hasPlaceholders = true);
  }

  /** Returns a copy with placeholders that stand between these delimiters. */
  public CompareOptions withPlaceholders(String start, String end) {
    require(!start.isBlank() && !end.isBlank(), "The delimiters of placeholders cannot be blank.");
    return withPlaceholders()
        .with(
            copy -> {
              copy.placeholderStart = start;
              copy.placeholderEnd = end;
            });
  }

  /** Returns a copy with placeholders, among them this one of your own. */
  public CompareOptions withPlaceholder(String name, Placeholder placeholder) {
    require(XmlChars.isName(name), '"' + name + "\" is not a legal name for a placeholder.");
    Objects.requireNonNull(placeholder, "placeholder");
    return withPlaceholders().with(copy -> copy.ownPlaceholders.put(name, placeholder));
  }

  /** Returns a copy that reports a difference only if this judge, like any earlier, counts it. */
  public CompareOptions withJudge(Judge judge) {
    Objects.requireNonNull(judge, "judge");
    return with(copy -> copy.judges.add(judge));
  }

  /** Returns a copy that stops reporting after this many differences. */
  public CompareOptions withMaxDifferences(int differences) {
    require(differences > 0, "At least 1 difference must be reported, not " + differences + '.');
    return with(copy -> copy.limit = differences);
  }

  Settings settings() {
    return settings;
  }

  private CompareOptions with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new CompareOptions(copy);
  }

  private static List<PathPattern> parse(String[] paths, EnumSet<PathPattern.Kind> targets) {
    return Arrays.stream(paths).map(path -> PathPattern.parse(path, targets)).toList();
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}
