package org.xmlgraft.dropin;

import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.XMLFilter;
import org.xml.sax.XMLReader;
import org.xmlgraft.internal.Uris;

/**
 * Lets a SAX filter of the user's make its events from something other than XML text. xmlgraft
 * opens and decodes the input itself for a parser that it knows, also one behind filters. But a
 * filter may ignore its parser, and take a system identifier such as {@code db:orders} for a query.
 */
final class SuppliedReaders {
  private SuppliedReaders() {}

  /** Returns the reader, with its parser hidden if only a filter can make sense of this input. */
  static XMLReader forInput(XMLReader reader, InputSource input) {
    if (!hasUsersFilter(reader) || isText(input)) {
      return reader;
    }
    return new TransparentFilter(reader) {
      @Override
      public @Nullable XMLReader getParent() {
        return null;
      }
    };
  }

  private static boolean hasUsersFilter(XMLReader reader) {
    XMLReader users = reader;
    while (users instanceof TransparentFilter ours) {
      users = ours.getParent();
    }
    return users instanceof XMLFilter;
  }

  private static boolean isText(InputSource input) {
    // A subclass is there to carry something else.
    return input.getClass() == InputSource.class
        && (input.getByteStream() != null
            || input.getCharacterStream() != null
            || (input.getSystemId() != null && canBeOpened(Uris.absolute(input.getSystemId()))));
  }

  private static boolean canBeOpened(String uri) {
    Path file = Uris.toFile(uri);
    try {
      return file != null ? Files.exists(file) : Uris.parse(uri).toURL().getProtocol() != null;
    } catch (URISyntaxException | MalformedURLException | IllegalArgumentException e) {
      return false;
    }
  }
}
