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
 * A XOM {@link Builder} that builds through xmlgraft. {@link DropIn} lists the differences; in
 * particular, it does not switch external entities on in a parser that you pass. Like its parent,
 * it serves one thread at a time.
 */
@SuppressWarnings("exports")
public class GraftBuilder extends Builder implements DropIn {
  private final XomReaderAdapter adapter;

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
    this(new XomReaderAdapter(validate, factory), validate);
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
    this(new XomReaderAdapter(parser, validate, factory), validate);
  }

  private GraftBuilder(XomReaderAdapter adapter, boolean validate) {
    super(adapter, validate, adapter.handOver());
    this.adapter = adapter;
  }

  @Override
  public void setKeepingForm(boolean keepsForm) {
    adapter.setKeepingForm(keepsForm);
  }

  @Override
  public void addFilter(Filter filter) {
    adapter.change(reader -> reader.withFilter(filter));
  }

  @Override
  public void addLossListener(Consumer<? super Loss> listener) {
    adapter.change(reader -> reader.withLossListener(listener));
  }

  @Override
  public void setReadOptions(ReadOptions options) {
    adapter.change(reader -> reader.withOptions(options));
  }

  @Override
  public @Nullable NodeFactory getNodeFactory() {
    return adapter.factory();
  }
}
