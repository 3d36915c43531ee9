package org.xmlgraft.read.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.Declaration;

/** The named characters of XHTML, which are known by a DTD's public id without fetching it. */
public final class XhtmlCharacters {
  private XhtmlCharacters() {}

  /** Whether this is the public id of one of the DTDs of XHTML. */
  public static boolean areDeclaredBy(@Nullable String publicId) {
    return publicId != null && publicId.contains("//DTD XHTML");
  }

  /** Returns a DTD that declares them. */
  public static String dtd() {
    return Table.DTD;
  }

  /** Returns the declarations of that DTD. */
  public static List<Declaration.Entity> declarations() {
    return Table.DECLARATIONS;
  }

  /** Loaded on first use. */
  private static final class Table {
    static final List<Declaration.Entity> DECLARATIONS = load();
    static final String DTD =
        DECLARATIONS.stream().map(Declaration::toXml).collect(Collectors.joining());

    private static List<Declaration.Entity> load() {
      Properties table = new Properties();
      try (InputStream in = Table.class.getResourceAsStream("xhtml-characters.properties")) {
        table.load(in);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return table.stringPropertyNames().stream()
          .sorted()
          .map(name -> entity(name, Integer.parseInt(table.getProperty(name))))
          .toList();
    }

    private static Declaration.Entity entity(String name, int character) {
      return new Declaration.Entity(name, Character.toString(character), null, null, null);
    }
  }
}
