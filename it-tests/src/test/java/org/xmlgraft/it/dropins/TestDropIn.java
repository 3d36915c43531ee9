package org.xmlgraft.it.dropins;

import static org.xmlgraft.it.dropins.DropInOption.COALESCING;
import static org.xmlgraft.it.dropins.DropInOption.DTD_VALIDATION;
import static org.xmlgraft.it.dropins.DropInOption.ERROR_HANDLER;
import static org.xmlgraft.it.dropins.DropInOption.FEW_EXPANSIONS;
import static org.xmlgraft.it.dropins.DropInOption.LOADING_DTD;
import static org.xmlgraft.it.dropins.DropInOption.NODE_FACTORY;
import static org.xmlgraft.it.dropins.DropInOption.NOT_LOADING_DTD;
import static org.xmlgraft.it.dropins.DropInOption.NO_BLANK_TEXT;
import static org.xmlgraft.it.dropins.DropInOption.NO_COMMENTS;
import static org.xmlgraft.it.dropins.DropInOption.NO_DOCTYPE;
import static org.xmlgraft.it.dropins.DropInOption.NO_IGNORABLE;
import static org.xmlgraft.it.dropins.DropInOption.NO_NAMESPACES;
import static org.xmlgraft.it.dropins.DropInOption.REFERENCES;
import static org.xmlgraft.it.dropins.DropInOption.SAX_FILTER;
import static org.xmlgraft.it.dropins.DropInOption.SCHEMA;
import static org.xmlgraft.it.dropins.DropInOption.XINCLUDE;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import nu.xom.NodeFactory;
import nu.xom.Nodes;
import nu.xom.ParsingException;
import org.dom4j.DocumentException;
import org.dom4j.io.SAXReader;
import org.dom4j.util.IndexedDocumentFactory;
import org.jdom2.SlimJDOMFactory;
import org.jdom2.input.JDOMParseException;
import org.jdom2.input.SAXBuilder;
import org.jdom2.input.sax.XMLReaderJAXPFactory;
import org.jdom2.input.sax.XMLReaderSchemaFactory;
import org.xml.sax.Attributes;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLFilter;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;
import org.xmlgraft.DropIn;
import org.xmlgraft.dom.GraftDocumentBuilderFactory;
import org.xmlgraft.dom4j.GraftSaxReader;
import org.xmlgraft.it.support.Dom4jTestModel;
import org.xmlgraft.it.support.DomTestModel;
import org.xmlgraft.it.support.Jdom2TestModel;
import org.xmlgraft.it.support.TestModel;
import org.xmlgraft.it.support.XomTestModel;
import org.xmlgraft.jdom2.GraftSaxBuilder;
import org.xmlgraft.read.ReadOptions;
import org.xmlgraft.read.XmlParser;
import org.xmlgraft.xom.GraftBuilder;

/** Sets up a library's own builder or our drop-in for it, with the same calls. */
enum TestDropIn {
  DOM(new DomTestModel(), SAXParseException.class, SAX_FILTER, NO_BLANK_TEXT, NODE_FACTORY) {
    @Override
    Reading open(boolean ours, Setup setup) throws Exception {
      DocumentBuilderFactory factory =
          ours ? new GraftDocumentBuilderFactory() : DocumentBuilderFactory.newDefaultInstance();
      factory.setNamespaceAware(!setup.has(NO_NAMESPACES));
      factory.setValidating(setup.has(DTD_VALIDATION));
      factory.setSchema(setup.schema());
      factory.setExpandEntityReferences(!setup.has(REFERENCES));
      factory.setIgnoringElementContentWhitespace(setup.has(NO_IGNORABLE));
      factory.setIgnoringComments(setup.has(NO_COMMENTS));
      factory.setCoalescing(setup.has(COALESCING));
      factory.setXIncludeAware(setup.has(XINCLUDE));
      setup.features().forEach(unchecked(factory::setFeature));
      setup.properties().forEach(factory::setAttribute);
      setup.extend(factory);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setEntityResolver(setup.resolver);
      builder.setErrorHandler(setup.errorHandler());
      return builder::parse;
    }
  },

  JDOM2(new Jdom2TestModel(), JDOMParseException.class, NO_COMMENTS, COALESCING) {
    @Override
    Reading open(boolean ours, Setup setup) {
      SAXBuilder builder = ours ? new GraftSaxBuilder() : new SAXBuilder();
      if (setup.has(SCHEMA)) {
        builder.setXMLReaderFactory(new XMLReaderSchemaFactory(JDK_FACTORY, null, setup.schema()));
      } else if (!ours || setup.has(DTD_VALIDATION) || setup.restrictsASaxParser()) {
        // On JDK 25 a parser shares its restrictions with its factory, so JDOM2's own is spared.
        builder.setXMLReaderFactory(
            new XMLReaderJAXPFactory(JDK_FACTORY, null, setup.has(DTD_VALIDATION)));
      }
      // JDOM2's own builder forgets three options after each document.
      builder.setReuseParser(ours);
      builder.setExpandEntities(!setup.has(REFERENCES));
      builder.setIgnoringElementContentWhitespace(setup.has(NO_IGNORABLE));
      builder.setIgnoringBoundaryWhitespace(setup.has(NO_BLANK_TEXT));
      builder.setXMLFilter(setup.filter());
      if (setup.has(NODE_FACTORY)) {
        builder.setJDOMFactory(new SlimJDOMFactory());
      }
      setup.saxFeatures().forEach(builder::setFeature);
      setup.properties().forEach(builder::setProperty);
      builder.setEntityResolver(setup.resolver);
      builder.setErrorHandler(setup.errorHandler());
      setup.extend(builder);
      return builder::build;
    }
  },

  XOM(
      new XomTestModel(),
      ParsingException.class,
      REFERENCES,
      NO_IGNORABLE,
      NO_BLANK_TEXT,
      NO_COMMENTS,
      COALESCING,
      NO_NAMESPACES) {
    @Override
    Reading open(boolean ours, Setup setup) throws Exception {
      boolean validate = setup.has(DTD_VALIDATION);
      NodeFactory nodes = setup.has(NODE_FACTORY) ? new Unwrapping() : null;
      nu.xom.Builder builder;
      if (ours && setup.leavesParserAlone()) {
        builder = new GraftBuilder(validate, nodes);
      } else {
        XMLReader parser = setup.newParser();
        setup.saxFeatures().forEach(unchecked(parser::setFeature));
        setup.properties().forEach(unchecked(parser::setProperty));
        XMLFilter filter = setup.filter();
        if (filter != null) {
          filter.setParent(parser);
          parser = filter;
        }
        parser.setEntityResolver(setup.resolver);
        parser.setErrorHandler(setup.errorHandler());
        builder =
            ours
                ? new GraftBuilder(parser, validate, nodes)
                : new nu.xom.Builder(parser, validate, nodes);
      }
      setup.extend(builder);
      return in ->
          in.getByteStream() == null
              ? builder.build(in.getSystemId())
              : builder.build(in.getByteStream(), in.getSystemId());
    }
  },

  DOM4J(new Dom4jTestModel(), DocumentException.class, REFERENCES, NO_IGNORABLE, COALESCING) {
    @Override
    Reading open(boolean ours, Setup setup) throws Exception {
      SAXReader reader = ours ? new GraftSaxReader() : new SAXReader();
      if (!ours || setup.has(SCHEMA)) {
        reader.setXMLReader(setup.newParser());
        reader.setFeature(EXTERNAL_DTD, false);
      }
      reader.setValidation(setup.has(DTD_VALIDATION));
      reader.setMergeAdjacentText(setup.has(NO_BLANK_TEXT));
      reader.setStripWhitespaceText(setup.has(NO_BLANK_TEXT));
      reader.setIgnoreComments(setup.has(NO_COMMENTS));
      reader.setXMLFilter(setup.filter());
      if (setup.has(NODE_FACTORY)) {
        reader.setDocumentFactory(new IndexedDocumentFactory());
      }
      setup.saxFeatures().forEach(unchecked(reader::setFeature));
      setup.properties().forEach(unchecked(reader::setProperty));
      reader.setEntityResolver(setup.resolver);
      reader.setErrorHandler(setup.errorHandler());
      setup.extend(reader);
      return reader::read;
    }
  };

  static final String EXTERNAL_DTD =
      "http://apache.org/xml/features/nonvalidating/load-external-dtd";
  static final String EXTERNAL_ENTITIES = "http://xml.org/sax/features/external-general-entities";

  /** An {@code r} holds any elements, has an ID, and gets a default. */
  static final Schema SCHEMA_OF_R =
      schema(
          """
          <schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='r'><complexType>
            <sequence><any processContents='skip' minOccurs='0' maxOccurs='unbounded'/></sequence>
            <attribute name='id' type='ID'/><attribute name='unit' default='kg'/>
          </complexType></element></schema>""");

  static final String JDK_FACTORY = SAXParserFactory.newDefaultInstance().getClass().getName();

  /** A builder that is ready to read. */
  interface Reading {
    Object read(InputSource input) throws Exception;
  }

  private interface Setter<V> {
    void set(String name, V value) throws Exception;
  }

  /** What to set, and the errors that the handler heard. */
  static final class Setup {
    final Set<DropInOption> options = EnumSet.noneOf(DropInOption.class);
    final Map<String, Boolean> moreFeatures = new LinkedHashMap<>();
    final Map<String, Object> moreProperties = new LinkedHashMap<>();
    final List<String> heard = new ArrayList<>();
    EntityResolver resolver;
    Consumer<DropIn> extras;

    Setup(DropInOption... chosen) {
      options.addAll(List.of(chosen));
    }

    boolean has(DropInOption option) {
      return options.contains(option);
    }

    private boolean leavesParserAlone() {
      return resolver == null
          && saxFeatures().isEmpty()
          && properties().isEmpty()
          && !has(SCHEMA)
          && !has(SAX_FILTER)
          && !has(ERROR_HANDLER);
    }

    private boolean restrictsASaxParser() {
      boolean takesSaxParser =
          has(SAX_FILTER)
              || has(NO_NAMESPACES)
              || properties().keySet().stream().anyMatch(name -> name.startsWith("jdk.xml."))
              || !XmlParser.of(ReadOptions.defaults()).equals(XmlParser.builtIn());
      return takesSaxParser && (has(NO_DOCTYPE) || !properties().isEmpty());
    }

    private void extend(Object builder) {
      if (extras != null) {
        extras.accept((DropIn) builder);
      }
    }

    private Schema schema() {
      return has(SCHEMA) ? SCHEMA_OF_R : null;
    }

    private XMLReader newParser() throws Exception {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setSchema(schema());
      return factory.newSAXParser().getXMLReader();
    }

    private Map<String, Boolean> features() {
      Map<String, Boolean> features = new LinkedHashMap<>(moreFeatures);
      if (has(LOADING_DTD) || has(NOT_LOADING_DTD)) {
        features.put(EXTERNAL_DTD, has(LOADING_DTD));
      }
      if (has(NO_DOCTYPE)) {
        features.put("http://apache.org/xml/features/disallow-doctype-decl", true);
      }
      return features;
    }

    private Map<String, Boolean> saxFeatures() {
      Map<String, Boolean> features = features();
      if (has(NO_NAMESPACES)) {
        features.put("http://xml.org/sax/features/namespaces", false);
      }
      if (has(XINCLUDE)) {
        features.put("http://apache.org/xml/features/xinclude", true);
      }
      return features;
    }

    private Map<String, Object> properties() {
      Map<String, Object> properties = new LinkedHashMap<>(moreProperties);
      if (has(FEW_EXPANSIONS)) {
        properties.put("jdk.xml.entityExpansionLimit", "3");
      }
      return properties;
    }

    /** Returns a handler that notes errors and lets the parser go on. */
    private ErrorHandler errorHandler() {
      return !has(ERROR_HANDLER)
          ? null
          : new DefaultHandler() {
            @Override
            public void error(SAXParseException e) {
              heard.add("error at " + e.getLineNumber() + ":" + e.getColumnNumber());
            }

            @Override
            public void fatalError(SAXParseException e) {
              heard.add("fatal at " + e.getLineNumber());
            }
          };
    }

    /** Returns a filter that renames {@code b} to {@code bold}. */
    private XMLFilter filter() {
      return !has(SAX_FILTER)
          ? null
          : new XMLFilterImpl() {
            @Override
            public void startElement(String uri, String local, String name, Attributes attributes)
                throws SAXException {
              super.startElement(uri, renamed(local), renamed(name), attributes);
            }

            @Override
            public void endElement(String uri, String local, String name) throws SAXException {
              super.endElement(uri, renamed(local), renamed(name));
            }

            private String renamed(String name) {
              return name.replaceFirst("\\bb$", "bold");
            }
          };
    }
  }

  /** Drops comments, and the tags but not the content of each {@code i}. */
  private static final class Unwrapping extends NodeFactory {
    @Override
    public nu.xom.Element startMakingElement(String name, String namespace) {
      return name.equals("i") ? null : super.startMakingElement(name, namespace);
    }

    @Override
    public Nodes makeComment(String data) {
      return new Nodes();
    }
  }

  final TestModel model;
  final Class<? extends Exception> refusal;
  final Set<DropInOption> options = EnumSet.allOf(DropInOption.class);

  TestDropIn(TestModel model, Class<? extends Exception> refusal, DropInOption... lacks) {
    this.model = model;
    this.refusal = refusal;
    options.removeAll(List.of(lacks));
  }

  /** Returns our drop-in or the library's own builder. */
  abstract Reading open(boolean ours, Setup setup) throws Exception;

  /** Returns the line and column that the library's exception gives, or -1 for each. */
  static List<Integer> placeOf(Throwable thrown) {
    if (thrown instanceof ParsingException e) {
      return List.of(e.getLineNumber(), e.getColumnNumber());
    }
    if (thrown instanceof JDOMParseException e) {
      return List.of(e.getLineNumber(), e.getColumnNumber());
    }
    Throwable cause = thrown instanceof DocumentException ? thrown.getCause() : thrown;
    return cause instanceof SAXParseException e
        ? List.of(e.getLineNumber(), e.getColumnNumber())
        : List.of(-1, -1);
  }

  static Schema schema(String text) {
    try {
      return SchemaFactory.newDefaultInstance().newSchema(new StreamSource(new StringReader(text)));
    } catch (SAXException e) {
      throw new AssertionError(e);
    }
  }

  private static <V> BiConsumer<String, V> unchecked(Setter<V> setter) {
    return (name, value) -> {
      try {
        setter.set(name, value);
      } catch (Exception e) {
        throw new AssertionError(e);
      }
    };
  }
}
