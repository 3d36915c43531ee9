package org.xmlgraft.cli;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A JSON object. It is written in ASCII, so that any text is safe for any reader and screen. */
final class Json {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** Adds a string, number, boolean, null, other object, or {@code Iterable} of those. */
  Json with(String name, @Nullable Object value) {
    members.put(name, value);
    return this;
  }

  /** Adds the line and column, which are null where they are unknown. */
  Json withPosition(int line, int column) {
    return with("line", line > 0 ? line : null).with("column", column > 0 ? column : null);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    members.forEach((name, value) -> text.add(quote(name) + ": " + spell(value)));
    return text.toString();
  }

  private static String spell(@Nullable Object value) {
    if (value instanceof Iterable<?> items) {
      StringJoiner text = new StringJoiner(",\n", "[\n", "\n]").setEmptyValue("[]");
      items.forEach(item -> text.add(spell(item).indent(2).stripTrailing()));
      return text.toString();
    }
    return value instanceof String text ? quote(text) : String.valueOf(value);
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c == '\n') {
        quoted.append("\\n");
      } else if (c < ' ' || c > '~') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
