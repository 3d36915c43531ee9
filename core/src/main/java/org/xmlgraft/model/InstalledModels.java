package org.xmlgraft.model;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.internal.Adapter;

/**
 * Finds the models in this library's class loader and in the thread's context class loader. An
 * adapter that cannot be loaded, mostly because its library is missing, is passed over.
 */
final class InstalledModels {
  /** Ends the search if a class loader fails in the same way each time it is asked. */
  private static final int MOST_FAILURES = 100;

  private static final @Nullable ClassLoader OWN_LOADER = ObjectModel.class.getClassLoader();
  private static final List<ObjectModel> OWN = addFrom(OWN_LOADER, List.of());

  /** The values are weak too, as their models would keep an undeployed application in memory. */
  private static final Map<ClassLoader, Reference<List<ObjectModel>>> BY_CONTEXT =
      Collections.synchronizedMap(new WeakHashMap<>());

  private InstalledModels() {}

  static List<ObjectModel> all() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    if (context == null || context.equals(OWN_LOADER)) {
      return OWN;
    }
    Reference<List<ObjectModel>> known = BY_CONTEXT.get(context);
    List<ObjectModel> models = known == null ? null : known.get();
    if (models == null) {
      models = addFrom(context, OWN);
      BY_CONTEXT.put(context, new WeakReference<>(models));
    }
    return models;
  }

  /** Returns the known models and those of the loader, or the same list if it has no others. */
  private static List<ObjectModel> addFrom(@Nullable ClassLoader loader, List<ObjectModel> known) {
    Map<Class<?>, ObjectModel> found = new LinkedHashMap<>();
    known.forEach(model -> found.put(model.getClass(), model));
    addServices(loader, found);
    // A fat jar whose service files were not merged lists the models of only one module.
    for (Adapter adapter : Adapter.values()) {
      try {
        if (adapter.newModel(loader) instanceof ObjectModel model) {
          found.putIfAbsent(model.getClass(), model);
        }
      } catch (ReflectiveOperationException | LinkageError absent) {
        // Whoever asks for this model is told why it is missing.
      }
    }
    return found.size() == known.size()
        ? known
        : found.values().stream().sorted(Comparator.comparing(ObjectModel::name)).toList();
  }

  private static void addServices(@Nullable ClassLoader loader, Map<Class<?>, ObjectModel> found) {
    Iterator<ObjectModel> services = ServiceLoader.load(ObjectModel.class, loader).iterator();
    for (int failures = 0; failures < MOST_FAILURES; failures++) {
      try {
        services.forEachRemaining(model -> found.putIfAbsent(model.getClass(), model));
        return;
      } catch (ServiceConfigurationError | LinkageError broken) {
        // The iterator goes on with the next service.
        System.getLogger(ObjectModel.class.getName())
            .log(System.Logger.Level.DEBUG, "A model cannot be loaded.", broken);
      }
    }
  }
}
