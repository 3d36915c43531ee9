package org.xmlgraft.tree;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.xmlgraft.event.Name;

/** A handle on an element of a tiny tree. It keeps the whole tree alive. */
public final class TinyElement extends TinyNode implements TreeElement {
  TinyElement(TinyTree tree, int row) {
    super(tree, row);
  }

  @Override
  public Name name() {
    return tree.name(row);
  }

  @Override
  public List<TreeAttribute> attributes() {
    return attributeRows().mapToObj(this::attributeAt).toList();
  }

  @Override
  public Optional<TreeAttribute> attribute(Name name) {
    return attributeRows()
        .filter(found -> tree.name(found).matches(name))
        .mapToObj(this::attributeAt)
        .findFirst();
  }

  @Override
  public Map<String, String> declaredNamespaces() {
    Map<String, String> declared = new LinkedHashMap<>();
    startTagRows()
        .filter(found -> tree.code(found) == TinyCode.NAMESPACE)
        .forEach(found -> declared.put(tree.prefix(found), tree.value(found)));
    return Collections.unmodifiableMap(declared);
  }

  private IntStream startTagRows() {
    return IntStream.range(row + 1, tree.endOfStartTag(row));
  }

  private IntStream attributeRows() {
    return startTagRows().filter(found -> tree.code(found) != TinyCode.NAMESPACE);
  }

  private TreeAttribute attributeAt(int found) {
    return new TinyAttribute(tree, found);
  }
}
