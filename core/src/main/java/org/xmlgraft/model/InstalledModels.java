package org.xmlgraft.model;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** Looks the models up once, in the class loader that holds this library. */
final class InstalledModels {
  static final List<ObjectModel> ALL =
      ServiceLoader.load(ObjectModel.class, ObjectModel.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .sorted(Comparator.comparing(ObjectModel::name))
          .toList();

  private InstalledModels() {}
}
