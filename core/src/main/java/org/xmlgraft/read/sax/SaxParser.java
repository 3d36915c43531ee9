package org.xmlgraft.read.sax;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xmlgraft.event.Receiver;
import org.xmlgraft.event.StreamContext;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.SaxVendors;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;
import org.xmlgraft.read.sax.xerces.JdkLimits;
import org.xmlgraft.read.sax.xerces.ParserPool;

/** Reads with a SAX parser: the JDK's, or the one that the options name or supply. */
public final class SaxParser implements XmlParser {
  /** The name that selects the JDK's parser. */
  public static final String NAME = "jdk";

  /** The one instance, which keeps no state. */
  public static final SaxParser INSTANCE = new SaxParser();

  private SaxParser() {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void parse(
      InputSource input, ReadOptions options, StreamContext context, Receiver receiver) {
    XMLReader users = usersReader(options);
    Receiver out =
        SchemaStage.before(receiver, options, users == null ? null : users.getErrorHandler());
    if (users != null) {
      parseWithUsers(users, input, options, context, out);
    } else if (options.validatesDtd()) {
      XMLReader reader = SaxReaders.newJdkReader(options.isNamespaceAware(), true);
      new JdkLimits(reader, options).apply();
      new SaxRead(reader, true, options, context, out).run(input);
    } else {
      ParserPool.Lease lease = ParserPool.take(options);
      lease.release(new SaxRead(lease.reader, true, options, context, out).run(input));
    }
  }

  private static void parseWithUsers(
      XMLReader reader,
      InputSource input,
      ReadOptions options,
      StreamContext context,
      Receiver out) {
    SaxReaders.tryFeature(reader, SaxReaders.FEATURES + "resolve-dtd-uris", false);
    if (!options.isNamespaceAware()) {
      SaxReaders.tryFeature(reader, SaxReaders.FEATURES + "namespaces", false);
    } else if (options.schema().isPresent()) {
      SaxReaders.tryFeature(reader, SaxReaders.FEATURES + "namespaces", true);
    }
    if (options.validatesDtd() && !SaxReaders.tryValidation(reader)) {
      throw new XmlException(
          XmlException.Kind.USAGE,
          reader.getClass().getName() + " cannot validate against a DTD.",
          "Use the parser jdk.");
    }
    if (options.parserSupplier().isEmpty() && SaxVendors.isJdks(reader)) {
      new JdkLimits(reader, options).apply();
    }
    new SaxRead(reader, false, options, context, out).run(input);
  }

  private static @Nullable XMLReader usersReader(ReadOptions options) {
    Supplier<? extends XMLReader> readers = options.parserSupplier().orElse(null);
    String name = options.parserName().orElse(null);
    if (readers != null) {
      return readers.get();
    }
    return name != null && name.contains(".") ? SaxReaders.instantiate(name) : null;
  }
}
