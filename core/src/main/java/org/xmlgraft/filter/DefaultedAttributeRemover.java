package org.xmlgraft.filter;

import org.xmlgraft.event.AttributeType;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.Receiver;

/** Drops the attributes that were not specified. */
enum DefaultedAttributeRemover implements Filter {
  INSTANCE;

  @Override
  public Receiver applyTo(Receiver next) {
    return new ProxyReceiver(next) {
      @Override
      public void attribute(Name name, String value, AttributeType type, boolean specified) {
        if (specified) {
          super.attribute(name, value, type, true);
        }
      }
    };
  }

  @Override
  public boolean keepsStreamRegular() {
    return true;
  }
}
