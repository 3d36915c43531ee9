package org.xmlgraft.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.filter.Filter;

/**
 * Warns of a likely mistake in {@code --strip-space}: a name such as {@code pre} matched nothing,
 * because it means no namespace and the document's elements of that name have one.
 */
final class StripSpaceHints implements Filter {
  private final Set<String> tests;
  private final Consumer<String> notes;

  StripSpaceHints(Set<String> tests, Consumer<String> notes) {
    this.tests = tests;
    this.notes = notes;
  }

  @Override
  public Receiver applyTo(Receiver next) {
    Map<String, Name> closest = new LinkedHashMap<>();
    return new ProxyReceiver(next) {
      @Override
      public void startElement(Name name) {
        if (tests.contains(name.localName())) {
          closest.merge(name.localName(), name, (old, now) -> now.uri().isEmpty() ? now : old);
        }
        super.startElement(name);
      }

      @Override
      public void close() {
        super.close();
        closest.values().stream().filter(name -> !name.uri().isEmpty()).forEach(this::note);
      }

      private void note(Name name) {
        notes.accept(
            "The test %s is for no namespace, so it missed %s. Use *:%s."
                .formatted(name.localName(), name, name.localName()));
      }
    };
  }

  @Override
  public boolean keepsStreamRegular() {
    return true;
  }
}
