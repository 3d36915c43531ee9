package org.xmlgraft.write.layout;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xmlgraft.event.XmlVersion;

/** What the XML declaration of the output must say. */
record XmlDeclaration(XmlVersion version, Charset charset, boolean standalone) {
  private static final String VALUE = "(\\s*=\\s*([\"']))[^\"']*";
  private static final Pattern VERSION = Pattern.compile("(version)" + VALUE);
  private static final Pattern ENCODING = Pattern.compile("(encoding)" + VALUE);
  private static final Pattern STANDALONE = Pattern.compile("(standalone)" + VALUE);

  /** Whether the text would read back otherwise without a declaration. */
  boolean isNeeded() {
    return version != XmlVersion.XML_1_0 || standalone || !isImplied();
  }

  /** Returns a declaration that said what {@code old} holds, or none, changed to say this. */
  String spell(String raw, XmlDeclaration old) {
    String text = raw.isEmpty() ? "<?xml version=\"1.0\"?>" : raw;
    if (version != old.version) {
      text = set(text, VERSION, "version", version.number());
    }
    if (!charset.equals(old.charset) && (!isImplied() || ENCODING.matcher(text).find())) {
      text = set(text, ENCODING, "encoding", charset.name());
    }
    return standalone == old.standalone ? text : set(text, STANDALONE, "standalone", "yes");
  }

  private boolean isImplied() {
    return charset.equals(StandardCharsets.UTF_8) || charset.equals(StandardCharsets.UTF_16);
  }

  private static String set(String text, Pattern setting, String name, String value) {
    Matcher present = setting.matcher(text);
    if (present.find()) {
      return present.replaceFirst("$1$2" + value);
    }
    Matcher before = ENCODING.matcher(text);
    if (!before.find()) {
      before = VERSION.matcher(text);
    }
    return before.replaceFirst("$0$3 " + name + "=$3" + value);
  }
}
