package org.xmlgraft.write.layout;

/**
 * What to write next: raw text, and then a node of the tree unless that is {@link Partners#NONE}.
 */
record Part(String raw, int node) {}
