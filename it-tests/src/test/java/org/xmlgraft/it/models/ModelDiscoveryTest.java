package org.xmlgraft.it.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.dom.DomModel;
import org.xmlgraft.jdom2.Jdom2Model;
import org.xmlgraft.model.ObjectModel;
import org.xmlgraft.xom.XomModel;

/** Finds the models in class loaders that are set up as applications have them. */
class ModelDiscoveryTest {
  private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();

  private final ClassLoader original = Thread.currentThread().getContextClassLoader();

  @AfterEach
  void restoreTheContext() {
    Thread.currentThread().setContextClassLoader(original);
  }

  @Test
  void anAdapterWithoutItsLibraryLeavesTheOthersWorking() throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(jarsOf(Xml.class, XomModel.class, DomModel.class), JDK)) {
      Thread.currentThread().setContextClassLoader(loader);
      assertEquals("[dom, linked, tiny]", installedIn(loader));
      assertTrue(build(loader, org.w3c.dom.Document.class) instanceof org.w3c.dom.Document);
      String message =
          assertThrows(InvocationTargetException.class, () -> build(loader, nu.xom.Document.class))
              .getCause()
              .getMessage();
      assertTrue(
          message.contains("xmlgraft-adapter-xom, which is there but cannot be loaded"), message);
    }
  }

  @Test
  void aFatJarNeedsNoServiceFiles() throws Exception {
    URL[] jars = jarsOf(Xml.class, Jdom2Model.class, org.jdom2.Document.class);
    try (URLClassLoader loader =
        new URLClassLoader(jars, JDK) {
          @Override
          public Enumeration<URL> findResources(String name) throws IOException {
            return name.startsWith("META-INF/services/")
                ? Collections.emptyEnumeration()
                : super.findResources(name);
          }
        }) {
      Thread.currentThread().setContextClassLoader(loader);
      assertEquals("[jdom2, linked, tiny]", installedIn(loader));
    }
  }

  @Test
  void anApplicationBringsItsOwnAdapterToASharedCore() throws Exception {
    try (URLClassLoader shared = new URLClassLoader(jarsOf(Xml.class), JDK);
        URLClassLoader application =
            new URLClassLoader(jarsOf(Jdom2Model.class, org.jdom2.Document.class), shared)) {
      Class<?> document = application.loadClass("org.jdom2.Document");
      Thread.currentThread().setContextClassLoader(application);
      assertTrue(document.isInstance(build(shared, document)));
      Thread.currentThread().setContextClassLoader(shared);
      assertEquals("[linked, tiny]", installedIn(shared));
    }
  }

  private static URL[] jarsOf(Class<?>... types) {
    return Stream.of(types)
        .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
        .toArray(URL[]::new);
  }

  private static String installedIn(ClassLoader loader) throws ReflectiveOperationException {
    return loader
        .loadClass(ObjectModel.class.getName())
        .getMethod("installed")
        .invoke(null)
        .toString();
  }

  private static Object build(ClassLoader loader, Class<?> type)
      throws ReflectiveOperationException {
    Object source =
        loader.loadClass(Xml.class.getName()).getMethod("parse", String.class).invoke(null, "<a/>");
    return loader
        .loadClass(XmlSource.class.getName())
        .getMethod("to", Class.class)
        .invoke(source, type);
  }
}
