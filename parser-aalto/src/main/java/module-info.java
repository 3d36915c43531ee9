/**
 * Keeps programs working that require this module. xmlgraft's own parser has taken its place.
 *
 * @deprecated remove the dependency and the {@code requires} line; nothing else changes
 */
@Deprecated(since = "0.2.0")
module org.xmlgraft.aalto {
  requires org.xmlgraft;
  requires static org.jspecify;
}
