package org.xmlgraft.xom;

import java.util.function.Consumer;
import nu.xom.Builder;
import nu.xom.NodeFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.XMLReader;
import org.xmlgraft.DropIn;
import org.xmlgraft.event.Loss;
import org.xmlgraft.filter.Filter;
import org.xmlgraft.read.ReadOptions;

/**
 * A XOM {@link Builder} that builds through xmlgraft. {@link DropIn} has the two differences; in
 * particular, it does not switch external entities on in a parser that you pass. Like its parent,
 * it serves one thread at a time.
 */
@SuppressWarnings("exports")
public class GraftBuilder extends Builder implements DropIn {
  private final XomStandIn standIn;

  /** Creates a builder that does not validate. */
  public GraftBuilder() {
    this(false);
  }

  /** Creates a builder that may validate against the DTD. */
  public GraftBuilder(boolean validate) {
    this(validate, null);
  }

  /** Creates a builder whose nodes come from this factory. */
  public GraftBuilder(@Nullable NodeFactory factory) {
    this(false, factory);
  }

  /** Creates a builder that may validate, and whose nodes come from this factory. */
  public GraftBuilder(boolean validate, @Nullable NodeFactory factory) {
    this(new XomStandIn(validate, factory), validate);
  }

  /** Creates a builder that uses this parser. */
  public GraftBuilder(XMLReader parser) {
    this(parser, false);
  }

  /** Creates a builder that uses this parser, and may validate. */
  public GraftBuilder(XMLReader parser, boolean validate) {
    this(parser, validate, null);
  }

  /** Creates a builder that uses this parser and factory, and may validate. */
  public GraftBuilder(XMLReader parser, boolean validate, @Nullable NodeFactory factory) {
    this(new XomStandIn(parser, validate, factory), validate);
  }

  private GraftBuilder(XomStandIn standIn, boolean validate) {
    super(standIn, validate, standIn.handOver());
    this.standIn = standIn;
  }

  @Override
  public void addFilter(Filter filter) {
    standIn.change(pipeline -> pipeline.withFilter(filter));
  }

  @Override
  public void addLossListener(Consumer<? super Loss> listener) {
    standIn.change(pipeline -> pipeline.withLossListener(listener));
  }

  @Override
  public void setReadOptions(ReadOptions options) {
    standIn.change(pipeline -> pipeline.withOptions(options));
  }

  @Override
  public @Nullable NodeFactory getNodeFactory() {
    return standIn.factory();
  }
}
