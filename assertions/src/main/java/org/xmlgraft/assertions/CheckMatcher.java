package org.xmlgraft.assertions;

import java.util.Optional;
import java.util.function.Supplier;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Runs a check as a Hamcrest matcher. */
final class CheckMatcher extends BaseMatcher<Object> {
  private record Mismatch(Object actual, Failure failure) {}

  private final Supplier<String> expectation;
  private final Check check;

  /** Hamcrest asks again for the reason, and a stream cannot be read again. */
  private volatile @Nullable Mismatch last;

  CheckMatcher(Supplier<String> expectation, Check check) {
    this.expectation = expectation;
    this.check = check;
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    if (actual == null) {
      return false;
    }
    Optional<Failure> failure = check.failureOn(new Side(actual));
    last = failure.map(found -> new Mismatch(actual, found)).orElse(null);
    return failure.isEmpty();
  }

  @Override
  public void describeTo(Description description) {
    description.appendText(expectation.get());
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void describeMismatch(@Nullable Object actual, Description description) {
    Mismatch known = last;
    if (actual == null) {
      description.appendText("was null");
    } else if (known != null && known.actual == actual) {
      description.appendText(known.failure.message());
    } else {
      // Hamcrest's not() asks about a match too.
      description.appendText(
          check.failureOn(new Side(actual)).map(Failure::message).orElse("it matched"));
    }
  }
}
