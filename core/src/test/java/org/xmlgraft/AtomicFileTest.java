package org.xmlgraft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.xmlgraft.event.Location;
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
  void createsTheTargetOfADanglingLinkAndRefusesALoop() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.xml"), Path.of("target.xml"));
    Xml.parse("<a/>").write(link);
    assertTrue(Files.isSymbolicLink(link));
    assertTrue(Files.readString(folder.resolve("target.xml")).contains("<a/>"));
    Path loop = Files.createSymbolicLink(folder.resolve("loop.xml"), Path.of("loop.xml"));
    assertThrows(XmlException.class, () -> Xml.parse("<a/>").write(loop));
  }

  @Test
  @EnabledIfSystemProperty(named = "user.name", matches = "root")
  void keepsTheOwnerAndGroup() throws IOException {
    Path file = Files.writeString(folder.resolve("theirs.xml"), "old");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    Xml.parse("<a/>").write(file);
    assertEquals(Map.of("uid", 1234, "gid", 5678), Files.readAttributes(file, "unix:uid,gid"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsReportedAtTheOutput() throws IOException {
    Path full = Path.of("/dev/full");
    XmlSource source = Xml.parse("<a>" + "<b/>\n".repeat(10_000) + "</a>");
    XmlException e = assertThrows(XmlException.class, () -> source.write(full));
    assertEquals(XmlException.Kind.OUTPUT, e.kind());
    assertEquals("/dev/full", e.location().toString());
    try (OutputStream out = Files.newOutputStream(full)) {
      assertEquals(
          Location.UNKNOWN, assertThrows(XmlException.class, () -> source.write(out)).location());
    }
  }

  @Test
  void writesInAnotherFileSystem() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Xml.parse("<a/>").write(zip.getPath("a.xml"));
      Xml.parse("<b/>").write(zip.getPath("a.xml"));
      assertTrue(Files.readString(zip.getPath("a.xml")).contains("<b/>"));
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
