package org.xmlgraft.read.sax;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.EntityResolver2;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.internal.SaxVendors;
import org.xmlgraft.internal.Uris;
import org.xmlgraft.read.ExternalAccess;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.input.ExternalResources;
import org.xmlgraft.read.input.XhtmlCharacters;
import org.xmlgraft.read.parser.Errors;
import org.xmlgraft.read.sax.xerces.GuardedReader;
import org.xmlgraft.read.sax.xerces.PrologScanner;

/**
 * Answers a SAX parser's requests for DTDs and entities, so that it fetches only what the options
 * allow.
 */
final class GuardedResolver implements EntityResolver2 {
  private final ReadOptions options;
  private final @Nullable EntityResolver users;
  private final ExternalResources resources;
  private final GuardedHandler handler;
  private final XMLReader parser;
  private final List<GuardedReader> texts = new ArrayList<>();

  GuardedResolver(
      ReadOptions options,
      @Nullable EntityResolver users,
      ExternalResources resources,
      GuardedHandler handler,
      XMLReader parser) {
    this.options = options;
    this.users = users;
    this.resources = resources;
    this.handler = handler;
    this.parser = parser;
  }

  /** Returns the texts that were given to the parser. */
  List<GuardedReader> texts() {
    return texts;
  }

  @Override
  public @Nullable InputSource getExternalSubset(String name, @Nullable String baseUri)
      throws SAXException, IOException {
    return users instanceof EntityResolver2 more ? more.getExternalSubset(name, baseUri) : null;
  }

  @Override
  public @Nullable InputSource resolveEntity(@Nullable String publicId, @Nullable String systemId)
      throws SAXException, IOException {
    String written = Objects.toString(systemId, "");
    String uri = Uris.absolute(written);
    return answer(
        users == null ? null : users.resolveEntity(publicId, uri), publicId, written, uri);
  }

  @Override
  public @Nullable InputSource resolveEntity(
      @Nullable String name,
      @Nullable String publicId,
      @Nullable String baseUri,
      @Nullable String systemId)
      throws SAXException, IOException {
    String written = Objects.toString(systemId, "");
    String uri = Uris.absolute(Uris.resolve(baseUri, written));
    return answer(
        ExternalResources.ask(users, name, publicId, baseUri, systemId), publicId, written, uri);
  }

  private @Nullable InputSource answer(
      @Nullable InputSource resolved, @Nullable String publicId, String written, String uri)
      throws IOException {
    String local = resolved == null ? resources.findLocally(publicId, written, uri) : null;
    InputSource source = local != null ? new InputSource(local) : resolved;
    if (source != null) {
      // An include that cannot be opened may have a fallback, so that is left to the parser.
      return mayBeIncluded() ? source : guarded(resources.open(source, uri));
    }
    if (options.parserSupplier().isPresent() && options.externalAccess() == ExternalAccess.ANY) {
      // A parser of the user's may have rules of its own about what it opens.
      return null;
    }
    if (options.parserSupplier().isPresent() && refusesAccess()) {
      throw new XmlException(
          XmlException.Kind.UNREAD_ENTITY,
          written + " may not be read, because the parser's accessExternalDTD allows no protocol.",
          "Allow one, or supply it with an entity resolver.");
    }
    // To some readers that are no parsers, the feature means only that they report the DTD.
    boolean validating =
        options.validatesDtd()
            || (SaxVendors.isXerces(parser)
                && SaxReaders.hasFeature(parser, SaxReaders.FEATURES + "validation"));
    if (XhtmlCharacters.areDeclaredBy(publicId) && !validating) {
      return new InputSource(new StringReader(XhtmlCharacters.dtd()));
    }
    if (options.externalAccess() == ExternalAccess.ANY) {
      return guarded(resources.open(new InputSource(uri), uri));
    }
    return unread(written, validating);
  }

  /** Whether the user told the parser to refuse a document that needs a DTD or external entity. */
  private boolean refusesAccess() {
    try {
      return SaxVendors.isJdks(parser)
          && "".equals(parser.getProperty(XMLConstants.ACCESS_EXTERNAL_DTD));
    } catch (SAXException e) {
      return false;
    }
  }

  private boolean mayBeIncluded() {
    return handler.isInContent()
        && SaxReaders.hasFeature(parser, "http://apache.org/xml/features/xinclude");
  }

  private InputSource unread(String systemId, boolean validating) {
    if (validating || (handler.isInContent() && !SaxVendors.isXerces(parser))) {
      throw Errors.unread(systemId + " is needed but was not read.");
    }
    handler.skipNextEntity();
    return new InputSource(new StringReader(""));
  }

  private InputSource guarded(InputSource source) throws IOException {
    if (!SaxVendors.isXerces(parser) || mayBeIncluded()) {
      return source;
    }
    Reader decoded = GuardedReader.decode(source, null);
    boolean inContent = handler.isInContent();
    GuardedReader text =
        new GuardedReader(
            decoded, inContent ? PrologScanner.ofEntity(decoded) : PrologScanner.ofDtd(decoded));
    if (inContent) {
      handler.guardEntity(text);
    }
    texts.add(text);
    InputSource guarded = new InputSource(text);
    guarded.setPublicId(source.getPublicId());
    guarded.setSystemId(source.getSystemId());
    return guarded;
  }
}
