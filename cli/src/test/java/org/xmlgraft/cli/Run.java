package org.xmlgraft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One run of the command, in this JVM. */
record Run(int status, byte[] bytes, String err) {
  static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new Terminal(in, out, new PrintWriter(err)), words);
    return new Run(status, out.toByteArray(), err.toString());
  }

  String out() {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** Checks that the run ended in trouble with one line on standard error, and returns that. */
  String trouble() {
    assertEquals(2, status, err);
    assertEquals(1, err.lines().count(), err);
    return err.strip();
  }
}
