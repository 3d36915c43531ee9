package org.xmlgraft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.xmlgraft.event.XmlException;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesNothingBehind() throws IOException {
    XmlSource broken = Xml.parse("<a>" + "<b/>".repeat(10_000));
    assertThrows(XmlException.class, () -> broken.write(folder.resolve("new.xml")));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(), files.toList());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsPermissionsAndFollowsALink() throws IOException {
    Path file = Files.writeString(folder.resolve("private.xml"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.xml"), file);
    Xml.parse("<a/>").write(link);
    assertTrue(Files.isSymbolicLink(link));
    assertTrue(Files.readString(file).contains("<a/>"));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }
}
