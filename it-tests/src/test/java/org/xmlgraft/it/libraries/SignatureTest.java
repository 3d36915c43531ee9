package org.xmlgraft.it.libraries;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.security.Key;
import java.security.KeyException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.cert.X509Certificate;
import java.util.List;
import javax.xml.crypto.AlgorithmMethod;
import javax.xml.crypto.KeySelector;
import javax.xml.crypto.KeySelectorException;
import javax.xml.crypto.KeySelectorResult;
import javax.xml.crypto.URIReferenceException;
import javax.xml.crypto.XMLCryptoContext;
import javax.xml.crypto.XMLStructure;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.SignedInfo;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMSignContext;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.crypto.dsig.keyinfo.KeyInfo;
import javax.xml.crypto.dsig.keyinfo.KeyInfoFactory;
import javax.xml.crypto.dsig.keyinfo.KeyValue;
import javax.xml.crypto.dsig.keyinfo.X509Data;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import javax.xml.crypto.dsig.spec.TransformParameterSpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xmlgraft.Xml;
import org.xmlgraft.XmlSource;
import org.xmlgraft.it.support.Providers;
import org.xmlgraft.it.support.TestFiles;
import org.xmlgraft.it.support.TestModel;

/** Signatures outlive a trip through every model. */
@Tag(Providers.TAG)
class SignatureTest {
  private static final XMLSignatureFactory SIGNATURES = XMLSignatureFactory.getInstance("DOM");
  private static final String IDS = "ID Id";

  @Test
  void aDocumentSignedHereStillVerifies() throws Exception {
    Document document =
        Xml.parse(
                """
                <?keep me?>
                <deal xmlns="urn:d" xmlns:unused="urn:u" xmlns:p="urn:p" xml:lang="fr">
                  <p:terms ID="t" z="a&#10;b&#9;" p:a="1"><!-- signed too -->crème&#13;
                    <![CDATA[<5]]><plain xmlns=""/>
                  </p:terms>
                </deal>
                """)
            .withIdAttributes(IDS)
            .to(Document.class);
    sign(document);

    XmlSource travelled = throughEveryModel(Xml.from(document));
    assertTrue(verifies(travelled));
    assertTrue(verifies(Xml.parse(travelled.asString())));
    for (String part : List.of("crème", "signed too", "urn:u", "keep me")) {
      assertFalse(verifies(Xml.parse(travelled.asString().replace(part, part + "x"))), part);
    }
  }

  @Test
  void theSignedFilesOfTheCorpusStillVerify() throws Exception {
    List<Path> files = TestFiles.corpusFiles("real/signed");
    for (Path file : files) {
      XmlSource travelled = throughEveryModel(Xml.read(file));
      assertTrue(verifies(travelled), file::toString);
      assertTrue(verifies(Xml.parse(travelled.asString())), file::toString);
    }
  }

  private static XmlSource throughEveryModel(XmlSource start) {
    XmlSource source = start;
    for (TestModel model : TestModel.all()) {
      source = Xml.from(model.document(source));
    }
    return source;
  }

  private static void sign(Document document) throws Exception {
    KeyPair keys = KeyPairGenerator.getInstance("EC").generateKeyPair();
    SignedInfo signed =
        SIGNATURES.newSignedInfo(
            SIGNATURES.newCanonicalizationMethod(
                CanonicalizationMethod.INCLUSIVE, (C14NMethodParameterSpec) null),
            SIGNATURES.newSignatureMethod(SignatureMethod.ECDSA_SHA256, null),
            List.of(
                reference("", Transform.ENVELOPED),
                reference("#xpointer(id('t'))", CanonicalizationMethod.INCLUSIVE_WITH_COMMENTS)));
    KeyInfoFactory infos = SIGNATURES.getKeyInfoFactory();
    KeyInfo info = infos.newKeyInfo(List.of(infos.newKeyValue(keys.getPublic())));
    SIGNATURES
        .newXMLSignature(signed, info)
        .sign(new DOMSignContext(keys.getPrivate(), document.getDocumentElement()));
  }

  private static Reference reference(String uri, String transform) throws Exception {
    return SIGNATURES.newReference(
        uri,
        SIGNATURES.newDigestMethod(DigestMethod.SHA256, null),
        List.of(SIGNATURES.newTransform(transform, (TransformParameterSpec) null)),
        null,
        null);
  }

  private static boolean verifies(XmlSource source) throws Exception {
    Document document = source.withIdAttributes(IDS).to(Document.class);
    Node signature = document.getElementsByTagNameNS(XMLSignature.XMLNS, "Signature").item(0);
    DOMValidateContext context = new DOMValidateContext(new EnclosedKey(), signature);
    // Some of the files are old enough to use SHA-1.
    context.setProperty("org.jcp.xml.dsig.secureValidation", false);
    context.setURIDereferencer(
        (reference, scope) -> {
          String uri = reference.getURI();
          if (uri == null || !(uri.isEmpty() || uri.startsWith("#"))) {
            throw new URIReferenceException("Only the document itself is read, not " + uri);
          }
          return SIGNATURES.getURIDereferencer().dereference(reference, scope);
        });
    return SIGNATURES.unmarshalXMLSignature(context).validate(context);
  }

  /** Takes the key that comes with the signature, since trust is not what is tested. */
  private static final class EnclosedKey extends KeySelector {
    @Override
    public KeySelectorResult select(
        KeyInfo info, Purpose purpose, AlgorithmMethod method, XMLCryptoContext context)
        throws KeySelectorException {
      try {
        Key key = firstKey(info);
        return () -> key;
      } catch (KeyException e) {
        throw new KeySelectorException(e);
      }
    }

    private static Key firstKey(KeyInfo info) throws KeyException {
      for (XMLStructure part : info.getContent()) {
        if (part instanceof KeyValue value) {
          return value.getPublicKey();
        }
        for (Object item : part instanceof X509Data data ? data.getContent() : List.of()) {
          if (item instanceof X509Certificate certificate) {
            return certificate.getPublicKey();
          }
        }
      }
      throw new KeyException("The signature has no key");
    }
  }
}
