package org.xmlgraft.cli;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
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

  /** Writes the object piece by piece, so that a long list is never held as text. */
  void writeTo(Consumer<String> out) {
    write(this, "\n", out);
  }

  private static void write(@Nullable Object value, String lineBreak, Consumer<String> out) {
    if (value instanceof Json object) {
      String separator = "";
      out.accept("{");
      for (Map.Entry<String, @Nullable Object> member : object.members.entrySet()) {
        out.accept(separator + quote(member.getKey()) + ": ");
        write(member.getValue(), lineBreak, out);
        separator = ", ";
      }
      out.accept("}");
    } else if (value instanceof Iterable<?> items) {
      String separator = "[";
      for (Object item : items) {
        out.accept(separator + lineBreak + "  ");
        write(item, lineBreak + "  ", out);
        separator = ",";
      }
      out.accept(separator.equals("[") ? "[]" : lineBreak + "]");
    } else {
      out.accept(value instanceof String text ? quote(text) : String.valueOf(value));
    }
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
