package org.xmlgraft.read.parser;

import static org.xmlgraft.read.parser.Input.END;

import java.util.ArrayList;
import java.util.List;
import org.xml.sax.InputSource;
import org.xmlgraft.event.Declaration;
import org.xmlgraft.event.DocType;
import org.xmlgraft.event.Location;
import org.xmlgraft.read.input.ExternalResources;
import org.xmlgraft.read.input.XhtmlCharacters;
import org.xmlgraft.read.parser.DeclarationParser.ExternalId;

/** Reads a DOCTYPE with its two subsets. {@link DeclarationParser} reads each declaration. */
final class DtdParser {
  private final Scanner scanner;
  private final TextScanner text;
  private final EntityStack entities;
  private final Dtd dtd;
  private final ParameterEntities parameters;
  private final DeclarationParser declarations;

  /** How many INCLUDE sections are open. */
  private int openSections;

  private boolean knowsXhtmlCharacters;

  DtdParser(Reading reading) {
    this.scanner = reading.scanner();
    this.text = reading.text();
    this.entities = reading.entities();
    this.dtd = reading.dtd();
    this.parameters = new ParameterEntities(reading);
    this.declarations = new DeclarationParser(reading, parameters);
  }

  /**
   * {@code [28] doctypedecl ::= '<!DOCTYPE' S Name (S ExternalID)? S? ('[' intSubset ']' S?)? '>'},
   * after its keyword.
   */
  DocType docType() {
    parameters.requireSpace("after <!DOCTYPE");
    String name = scanner.name("the root element");
    ExternalId id = new ExternalId(null, null);
    if (scanner.skipSpace() && scanner.peek() != '[' && scanner.peek() != '>') {
      id = declarations.externalId(true);
      dtd.allowDeclarationsElsewhere();
      scanner.skipSpace();
    }
    Location subsetStart = entities.location();
    List<Declaration> internal = List.of();
    if (scanner.skip('[')) {
      internal = internalSubset();
      scanner.expect(']', "to end the internal subset");
      scanner.skipSpace();
    }
    scanner.expect('>', "to end the DOCTYPE");
    DocType docType =
        new DocType(name, id.publicId(), id.systemId(), internal).withSubsetStart(subsetStart);
    List<Declaration> external = externalSubsetOf(docType);
    return external.isEmpty() ? docType : docType.withExternalSubset(external);
  }

  /** Reads a DTD that the resolver offers for a document without a DOCTYPE. */
  DocType offeredDocType(String root, InputSource source) {
    return new DocType(root, source.getPublicId(), source.getSystemId(), List.of())
        .withExternalSubset(externalSubset(source));
  }

  /**
   * {@code [28b] intSubset ::= (markupdecl | PEReference | S)*}. Stops at a {@code ]} or at the end
   * of the input.
   */
  List<Declaration> internalSubset() {
    List<Declaration> subset = new ArrayList<>();
    for (scanner.skipSpace(); scanner.peek() != ']' && scanner.peek() != END; scanner.skipSpace()) {
      if (scanner.peek() == '%') {
        List<Declaration> brought = new ArrayList<>();
        String name = referenceBetweenDeclarations(brought);
        readOpenEntities(brought);
        subset.add(new Declaration.ParameterReference(name, brought));
      } else {
        markup(subset);
      }
    }
    return subset;
  }

  private List<Declaration> externalSubsetOf(DocType docType) {
    if (!dtd.appliesDeclarations()) {
      return List.of();
    }
    ExternalResources resources = entities.resources();
    String systemId = docType.systemId();
    if (systemId == null) {
      InputSource offered = resources.offeredSubset(docType.name());
      return offered == null ? List.of() : externalSubset(offered);
    }
    InputSource source =
        resources.find(
            ExternalResources.EXTERNAL_SUBSET, docType.publicId(), entities.baseUri(), systemId);
    if (source != null) {
      return externalSubset(source);
    }
    if (XhtmlCharacters.areDeclaredBy(docType.publicId())) {
      return declareXhtmlCharacters();
    }
    dtd.skipExternalSubset();
    return List.of();
  }

  private List<Declaration> externalSubset(InputSource source) {
    dtd.allowDeclarationsElsewhere();
    List<Declaration> subset = new ArrayList<>();
    entities.enterExternal(null, source, 0);
    readOpenEntities(subset);
    return subset;
  }

  /**
   * {@code [31] extSubsetDecl ::= (markupdecl | conditionalSect | PEReference | S)*}. Reads until
   * every open entity has ended, and the scanner is back in the document.
   */
  private void readOpenEntities(List<Declaration> found) {
    while (!entities.isEmpty()) {
      scanner.skipSpace();
      if (entities.isOutsideDocument() && !dtd.appliesDeclarations()) {
        // What follows an unread entity would not count, and may not be readable without it.
        openSections = entities.depthAtEntry();
        entities.leave();
      } else if (scanner.peek() == END) {
        endOfEntity();
      } else if (scanner.peek() == '%') {
        referenceBetweenDeclarations(found);
      } else if (openSections > entities.depthAtEntry() && scanner.skip("]]>")) {
        openSections--;
      } else {
        markup(found);
      }
    }
  }

  private void endOfEntity() {
    if (parameters.leaveIfEnded()) {
      return;
    }
    if (openSections > entities.depthAtEntry()) {
      throw scanner.expected("]]> to end the conditional section", "Add it in the same entity.");
    }
    entities.leave();
  }

  /** Enters the entity if it can be read, and returns its name. */
  private String referenceBetweenDeclarations(List<Declaration> found) {
    String name = parameters.reference();
    Entity entity = parameters.lookUp(name);
    if (entity != null && !parameters.enter(entity, openSections)) {
      if (XhtmlCharacters.areDeclaredBy(entity.declaration.publicId())) {
        found.addAll(declareXhtmlCharacters());
      } else {
        dtd.skipParameterEntity(entity.reference());
      }
    }
    return name;
  }

  private List<Declaration> declareXhtmlCharacters() {
    if (knowsXhtmlCharacters) {
      return List.of();
    }
    knowsXhtmlCharacters = true;
    // The real DTD may declare more, such as the names of MathML.
    dtd.skipExternalSubset();
    List<Declaration.Entity> characters = XhtmlCharacters.declarations();
    characters.forEach(character -> dtd.declare(new Entity(character, null, true)));
    return List.copyOf(characters);
  }

  /**
   * {@code [29] markupdecl ::= elementdecl | AttlistDecl | EntityDecl | NotationDecl | PI |
   * Comment}, or a conditional section.
   */
  private void markup(List<Declaration> found) {
    entities.countNodes(1);
    if (scanner.skip("<!ELEMENT")) {
      found.add(declarations.element());
    } else if (scanner.skip("<!ATTLIST")) {
      declarations.attributeList(found);
    } else if (scanner.skip("<!ENTITY")) {
      found.add(declarations.entity());
    } else if (scanner.skip("<!NOTATION")) {
      found.add(declarations.notation());
    } else if (scanner.skip("<!--")) {
      found.add(new Declaration.Comment(text.comment()));
    } else if (scanner.skip("<?")) {
      found.add(text.instruction());
    } else if (scanner.skip("<![")) {
      conditionalSection();
    } else {
      throw scanner.expected(
          "a declaration in the DTD",
          "Write <!ELEMENT, <!ATTLIST, <!ENTITY or <!NOTATION, or end an internal subset with ]>.");
    }
  }

  /**
   * Reads the start of a section that is included, or the whole of one that is ignored.
   *
   * <pre>{@code
   * [62] includeSect ::= '<![' S? 'INCLUDE' S? '[' extSubsetDecl ']]>'
   * [63] ignoreSect  ::= '<![' S? 'IGNORE' S? '[' ignoreSectContents* ']]>'
   * }</pre>
   */
  private void conditionalSection() {
    if (!entities.isOutsideDocument()) {
      throw Errors.illFormed(
          "The internal subset cannot hold a conditional section.", "Move it to an external DTD.");
    }
    parameters.skipSpace();
    boolean isIncluded = scanner.skip("INCLUDE");
    if (!isIncluded && !scanner.skip("IGNORE")) {
      throw scanner.expected("INCLUDE or IGNORE after <![", "Write one of them, in capitals.");
    }
    parameters.skipSpace();
    scanner.expect('[', "to open the conditional section");
    if (isIncluded) {
      openSections++;
    } else {
      skipIgnoredSection();
    }
  }

  /** {@code [64] ignoreSectContents ::= Ignore ('<![' ignoreSectContents ']]>' Ignore)*} */
  private void skipIgnoredSection() {
    long depth = 1;
    while (depth > 0) {
      if (scanner.skip("<![")) {
        depth++;
      } else if (scanner.skip("]]>")) {
        depth--;
      } else if (scanner.peek() != END) {
        scanner.character();
      } else if (!parameters.leaveIfEnded()) {
        throw scanner.expected("]]> to end the ignored section", "Add it in the same entity.");
      }
    }
  }
}
