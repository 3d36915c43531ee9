package org.xmlgraft.cli;

import org.xmlgraft.event.DocumentInfo;
import org.xmlgraft.event.ProxyReceiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.write.Serializer;
import org.xmlgraft.write.WriteOptions;

/** Writes one element's stream as a document, to the next file of a folder. */
final class PieceWriter extends ProxyReceiver {
  private final PieceFolder pieces;

  PieceWriter(PieceFolder pieces, WriteOptions options) {
    super(new Serializer(pieces.startPiece(), options));
    this.pieces = pieces;
  }

  @Override
  public void open(StreamContext context) {
    super.open(context);
    startDocument(DocumentInfo.UNKNOWN);
  }

  @Override
  public void close() {
    endDocument();
    super.close();
    pieces.endPiece();
  }
}
