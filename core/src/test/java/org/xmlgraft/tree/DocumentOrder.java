package org.xmlgraft.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;

/** Checks {@code compareOrder} against a walk through the children. */
final class DocumentOrder {
  private DocumentOrder() {}

  static void check(TreeNode top) {
    List<TreeNode> nodes = new ArrayList<>();
    collect(top, nodes);
    for (int i = 0; i < nodes.size(); i++) {
      for (int j = 0; j < nodes.size(); j++) {
        assertEquals(
            Integer.signum(i - j), Integer.signum(nodes.get(i).compareOrder(nodes.get(j))));
      }
    }
    nodes.removeIf(TreeAttribute.class::isInstance);
    assertEquals(nodes, top.descendantsOrSelf().toList());
  }

  private static void collect(TreeNode node, List<TreeNode> nodes) {
    nodes.add(node);
    if (node instanceof TreeElement element) {
      nodes.addAll(element.attributes());
    }
    for (TreeNode child : node.children()) {
      assertEquals(node, child.parent());
      collect(child, nodes);
    }
  }
}
