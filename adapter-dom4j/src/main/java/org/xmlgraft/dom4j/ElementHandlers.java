package org.xmlgraft.dom4j;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dom4j.Element;
import org.dom4j.ElementHandler;
import org.dom4j.ElementPath;
import org.jspecify.annotations.Nullable;

/**
 * Holds a reader's element handlers, and calls them as dom4j would. dom4j's own dispatcher is not
 * public.
 */
final class ElementHandlers {
  private final Map<String, ElementHandler> byPath = new HashMap<>();
  private @Nullable ElementHandler fallback;

  void add(String path, ElementHandler handler) {
    byPath.put(path, handler);
  }

  void remove(String path) {
    byPath.remove(path);
  }

  void setDefault(@Nullable ElementHandler handler) {
    fallback = handler;
  }

  void clear() {
    byPath.clear();
    fallback = null;
  }

  /** Returns the dispatcher for one document, or null if there is no handler to call. */
  @Nullable Dispatcher newDispatcher() {
    return byPath.isEmpty() && fallback == null ? null : new Dispatcher();
  }

  private record Open(Element element, int parentPathLength, boolean hasHandler) {}

  /**
   * Tracks the open elements of one document. The default handler is called only for elements that
   * are outside every element with a handler of its own.
   */
  final class Dispatcher implements ElementPath {
    private final List<Open> open = new ArrayList<>();
    private final StringBuilder path = new StringBuilder();
    private int activeHandlers;

    void start(Element element) {
      int parentPathLength = path.length();
      path.append('/').append(element.getName());
      ElementHandler handler = handlerHere();
      open.add(new Open(element, parentPathLength, handler != null));
      if (handler != null) {
        activeHandlers++;
        handler.onStart(this);
      } else if (activeHandlers == 0 && fallback != null) {
        fallback.onStart(this);
      }
    }

    void end() {
      Open ending = open.get(open.size() - 1);
      activeHandlers -= ending.hasHandler ? 1 : 0;
      ElementHandler handler = handlerHere();
      if (handler != null) {
        handler.onEnd(this);
      } else if (activeHandlers == 0 && !ending.hasHandler && fallback != null) {
        fallback.onEnd(this);
      }
      open.remove(open.size() - 1);
      path.setLength(ending.parentPathLength);
    }

    @Override
    public int size() {
      return open.size();
    }

    @Override
    public @Nullable Element getElement(int depth) {
      return depth >= 0 && depth < open.size() ? open.get(depth).element : null;
    }

    @Override
    public String getPath() {
      return path.isEmpty() ? "/" : path.toString();
    }

    @Override
    public @Nullable Element getCurrent() {
      return getElement(open.size() - 1);
    }

    @Override
    public void addHandler(String target, ElementHandler handler) {
      add(absolute(target), handler);
    }

    @Override
    public void removeHandler(String target) {
      remove(absolute(target));
    }

    private @Nullable ElementHandler handlerHere() {
      return byPath.isEmpty() ? null : byPath.get(getPath());
    }

    private String absolute(String target) {
      return target.startsWith("/") ? target : path + "/" + target;
    }
  }
}
