package org.xmlgraft.source;

import java.util.List;
import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.internal.NameTest;

/** Gives the type ID to the attributes that pass a test. */
public final class IdAttributes implements Filter {
  private final List<NameTest> tests;

  /** Creates a filter from name tests that are separated by spaces. */
  public IdAttributes(String nameTests) {
    this.tests = NameTest.parseAll(nameTests);
  }

  @Override
  public Receiver applyTo(Receiver next) {
    return new ProxyReceiver(next) {
      @Override
      public void attribute(Name name, String value, AttributeType type, boolean specified) {
        boolean isId = NameTest.anyMatches(tests, name.uri(), name.qualifiedName());
        super.attribute(name, value, isId ? AttributeType.ID : type, specified);
      }
    };
  }

  @Override
  public boolean keepsStreamRegular() {
    return true;
  }
}
