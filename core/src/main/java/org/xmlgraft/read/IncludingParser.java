package org.xmlgraft.read;

import java.io.IOException;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Location;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.OpenStreams;
import org.xmlgraft.internal.Uris;
import org.xmlgraft.read.include.Inclusion;
import org.xmlgraft.read.input.BorrowedInput;
import org.xmlgraft.read.sax.SchemaStage;

/**
 * Wraps any parser and applies XInclude to its events. If there is a schema, it validates the
 * document after inclusion.
 */
record IncludingParser(XmlParser parser) implements XmlParser {
  @Override
  public String name() {
    return parser.name();
  }

  @Override
  public void parse(InputSource input, ReadOptions options, StreamContext context, Receiver out) {
    Inclusion inclusion = new Inclusion(options, input.getSystemId());
    Receiver stage = inclusion.sendingTo(SchemaStage.before(out, options, null));
    try (OpenStreams toClose = new OpenStreams()) {
      // A subclass carries something other than text to a reader of its own.
      boolean isText =
          input.getClass() == InputSource.class
              && (input.getByteStream() != null || input.getCharacterStream() != null);
      InputSource counted =
          isText ? BorrowedInput.lend(input, options, toClose, inclusion::countInput) : input;
      parser.parse(counted, options.beforeInclusion(), context, stage);
    } catch (IOException e) {
      String reason = "The input cannot be read (" + Uris.reason(e) + ").";
      throw new XmlException(
          XmlException.Kind.INPUT, reason, "", Location.of(input.getSystemId(), -1, -1), e);
    }
  }
}
