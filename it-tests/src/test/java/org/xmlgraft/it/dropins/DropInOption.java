package org.xmlgraft.it.dropins;

/** What can be set on the builder of at least one library. {@link TestDropIn} knows how. */
enum DropInOption {
  DTD_VALIDATION,
  SCHEMA,
  ERROR_HANDLER,
  SAX_FILTER,
  NODE_FACTORY,
  REFERENCES,
  NO_IGNORABLE,
  NO_BLANK_TEXT,
  NO_COMMENTS,
  COALESCING,
  NO_NAMESPACES,
  XINCLUDE,
  LOADING_DTD,
  NOT_LOADING_DTD,
  NO_DOCTYPE,
  FEW_EXPANSIONS
}
