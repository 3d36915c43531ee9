package org.xmlgraft.assertions;

import java.util.Objects;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.compare.CompareOptions;
import org.xmlgraft.compare.Comparison;
import org.xmlgraft.write.WriteOptions;

/** Matches XML that is the same as the expected, which was read once and for all. */
final class EqualXml extends BaseMatcher<Object> {
  private static final int LONGEST_SHOWN = 500;

  private record Mismatch(Object actual, Comparison comparison) {}

  private final Transcript expected;
  private final CompareOptions options;

  /** Hamcrest asks again for the reason, and a stream cannot be read again. */
  private volatile @Nullable Mismatch last;

  EqualXml(Transcript expected, CompareOptions options) {
    this.expected = expected;
    this.options = Objects.requireNonNull(options, "options");
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    if (actual == null) {
      return false;
    }
    Comparison comparison = compareWith(actual);
    last = comparison.isSame() ? null : new Mismatch(actual, comparison);
    return comparison.isSame();
  }

  @Override
  public void describeTo(Description description) {
    String text = expected.asString(WriteOptions.defaults().withoutDeclaration()).strip();
    description
        .appendText("XML equal to ")
        .appendText(
            text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void describeMismatch(@Nullable Object actual, Description description) {
    Mismatch known = last;
    if (actual == null) {
      description.appendText("was null");
    } else {
      description.appendText(
          (known != null && known.actual == actual ? known.comparison : compareWith(actual))
              .toString());
    }
  }

  private Comparison compareWith(Object actual) {
    return Comparison.of(expected::sendTo, Verdict.transcriptOf(actual)::sendTo, options);
  }
}
