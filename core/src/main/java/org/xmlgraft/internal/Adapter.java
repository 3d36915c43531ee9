package org.xmlgraft.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The object models for which xmlgraft has an adapter. They are listed by name, not by class, since
 * any of them may be missing from the class path.
 */
public enum Adapter {
  DOM("org.w3c.dom.", "org.xmlgraft.dom.DomModel"),
  JDOM1("org.jdom.", "org.xmlgraft.jdom1.Jdom1Model"),
  JDOM2("org.jdom2.", "org.xmlgraft.jdom2.Jdom2Model"),
  XOM("nu.xom.", "org.xmlgraft.xom.XomModel"),
  DOM4J("org.dom4j.", "org.xmlgraft.dom4j.Dom4jModel"),
  AXIOM("org.apache.axiom.", "org.xmlgraft.axiom.AxiomModel"),
  TINY("org.xmlgraft.tree.Tiny", "org.xmlgraft.tree.TinyModel"),
  LINKED("org.xmlgraft.tree.Linked", "org.xmlgraft.tree.LinkedModel");

  private final String nodePrefix;
  private final String service;

  Adapter(String nodePrefix, String service) {
    this.nodePrefix = nodePrefix;
    this.service = service;
  }

  /** Returns the adapter that nodes of this class would need, or null if there is none. */
  public static @Nullable Adapter forNodesOf(Class<?> type) {
    for (Class<?> kin = type; kin != null; kin = kin.getSuperclass()) {
      for (Adapter adapter : values()) {
        if (kin.getName().startsWith(adapter.nodePrefix)) {
          return adapter;
        }
      }
    }
    return org.w3c.dom.Node.class.isAssignableFrom(type) ? DOM : null;
  }

  /** Returns the model's name, with which the name of its artifact ends. */
  public String modelName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns a new instance of the adapter's {@code ObjectModel}.
   *
   * @throws ClassNotFoundException if the loader does not have the adapter
   */
  public Object newModel(@Nullable ClassLoader loader) throws ReflectiveOperationException {
    return Class.forName(service, true, loader).getConstructor().newInstance();
  }
}
