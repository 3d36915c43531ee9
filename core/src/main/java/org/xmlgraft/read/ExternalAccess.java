package org.xmlgraft.read;

/** Which DTDs and entities may be opened when no resolver or catalog supplies them. */
public enum ExternalAccess {
  /** None. A DTD is skipped, and a reference in content stays a reference. The default. */
  NONE,
  /** Files in or under the folder of the input, which must be a file itself. */
  INPUT_FOLDER,
  /** Any URL that the document names. Only for documents that you trust. */
  ANY
}
