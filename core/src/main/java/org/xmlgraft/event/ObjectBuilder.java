package org.xmlgraft.event;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A builder of your own objects rather than a tree. It calls {@link #start} and {@link #end} for
 * each element, and gathers the text between tags. Text that those two do not {@linkplain #takeText
 * take} is an error unless it is whitespace.
 *
 * @param <T> what it builds
 */
@SuppressWarnings("exports")
public abstract class ObjectBuilder<T> extends Builder<T> {
  private static final int LONGEST_QUOTE = 40;

  private final List<OpenElement> open = new ArrayList<>();
  private final List<OpenElement> openView = Collections.unmodifiableList(open);
  private final Map<Name, String> attributes = new LinkedHashMap<>();
  private final GatheredText text = new GatheredText();
  private @Nullable Name name;
  private @Nullable T result;

  /** Creates a builder that has built nothing yet. */
  protected ObjectBuilder() {}

  /** Called after a start tag. The gathered text is the parent's, from before this tag. */
  protected abstract void start(OpenElement element);

  /** Called at an end tag, while the element is still open. The gathered text is its own. */
  protected abstract void end(OpenElement element);

  /** Drops the subclass's own state. Called before each stream and after one that failed. */
  protected void release() {}

  /** Returns a live view of the open elements, from the root to the current one. */
  protected final List<OpenElement> openElements() {
    return openView;
  }

  /** Returns the text and CDATA since the last tag, unchanged, and forgets it. */
  protected final String takeText() {
    return text.take();
  }

  /** Sets what {@link #result} returns once the stream is complete. */
  protected final void setResult(T result) {
    this.result = Objects.requireNonNull(result, "result");
  }

  /** Returns an exception, for the caller to throw, placed at the current element's start tag. */
  protected final XmlException error(String problem) {
    Location place = open.isEmpty() ? context().location() : current().location();
    return new XmlException(problem, place.withPath(context().path()), null);
  }

  @Override
  public final @Nullable T currentRoot() {
    return result;
  }

  @Override
  public final void startElement(Name name) {
    this.name = name;
  }

  @Override
  public final void attribute(Name name, String value, AttributeType type, boolean specified) {
    attributes.put(name, value);
  }

  @Override
  public final void startContent() {
    open.add(new OpenElement(Objects.requireNonNull(name), attributes, context().location()));
    attributes.clear();
    start(current());
    refuseStrayText(open.size() - 2);
    text.follow(current().location());
  }

  @Override
  public final void characters(String more, TextKind kind) {
    text.add(more, kind);
  }

  @Override
  public void comment(String comment) {
    text.follow(context().location());
  }

  @Override
  public void processingInstruction(String target, String data) {
    text.follow(context().location());
  }

  /** Refuses the reference, since the text would be incomplete without the entity. */
  @Override
  public void entityReference(String entity) {
    throw context()
        .error(
            XmlException.Kind.UNREAD_ENTITY,
            "The entity &%s; was not expanded.".formatted(entity),
            "Declare it in the internal subset, or allow its source to be read.");
  }

  @Override
  public final void endElement() {
    end(current());
    refuseStrayText(open.size() - 1);
    open.remove(open.size() - 1);
    text.follow(context().location());
  }

  @Override
  protected final void clear() {
    release();
    open.clear();
    attributes.clear();
    text.clear();
    result = null;
  }

  private OpenElement current() {
    return open.get(open.size() - 1);
  }

  private void refuseStrayText(int holder) {
    Location place = text.firstWord();
    String stray = text.take();
    if (place == null) {
      return;
    }
    String path = context().path();
    if (path != null && holder < open.size() - 1) {
      path = path.substring(0, path.lastIndexOf('/'));
    }
    throw new XmlException(
        XmlException.Kind.INVALID,
        "The text \"%s\" does not belong in <%s>."
            .formatted(quote(stray), open.get(holder).name().qualifiedName()),
        "Remove it.",
        place.withPath(path),
        null);
  }

  private static String quote(String text) {
    String line = text.trim().replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= LONGEST_QUOTE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
  }
}
