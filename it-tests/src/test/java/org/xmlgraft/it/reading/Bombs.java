package org.xmlgraft.it.reading;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.xmlgraft.Xml;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.it.support.TestModel;

/**
 * Reads small documents that stand for huge ones into every model, and prints the limit that ends
 * each.
 */
final class Bombs {
  private Bombs() {}

  static Map<String, String> all() {
    Map<String, String> bombs = new LinkedHashMap<>();
    bombs.put("nested entities", nested("ha") + "<a>&e9;</a>");
    bombs.put("nested empty entities", nested("") + "<a>&e9;</a>");
    bombs.put("nested entities in a value", nested("ha") + "<a b='&e9;'/>");
    bombs.put(
        "nested entities in a default",
        nested("ha").replace("]>", "<!ATTLIST a b CDATA '&e9;'>]>") + "<a/>");
    bombs.put("nested markup", nested("<b c=\"d\">e</b>".repeat(10)) + "<a>&e9;</a>");
    bombs.put(
        "one large entity",
        "<!DOCTYPE a [<!ENTITY e '"
            + "€".repeat(50_000)
            + "'>]><a>"
            + "&e;".repeat(50_000)
            + "</a>");
    bombs.put(
        "many defaults",
        "<!DOCTYPE a [<!ATTLIST b"
            + numbered(" c%d CDATA ''", 200)
            + ">]><a>"
            + "<b/>".repeat(100_000)
            + "</a>");
    bombs.put(
        "a large default",
        "<!DOCTYPE a [<!ATTLIST b c CDATA '"
            + "x".repeat(50_000)
            + "'>]><a>"
            + "<b/>".repeat(50_000)
            + "</a>");
    bombs.put("depth", "<a>".repeat(1_000_000));
    bombs.put("attributes", "<a" + numbered(" b%d=''", 200_000) + "/>");
    bombs.put("declarations", "<a" + numbered(" xmlns:p%d='urn:p'", 200_000) + "/>");
    bombs.put("name", "<" + "a".repeat(5_000_000) + "/>");
    return bombs;
  }

  public static void main(String[] args) {
    all()
        .forEach(
            (title, xml) -> {
              byte[] bytes = xml.getBytes(StandardCharsets.UTF_8);
              Set<String> outcomes = new TreeSet<>();
              // The others are refused before they make a node, so one model stands for all.
              boolean makesNodes = title.matches(".*(markup|large|defaults|depth).*");
              for (TestModel model : makesNodes ? TestModel.all() : TestModel.all().subList(0, 1)) {
                outcomes.add(outcome(model, bytes));
              }
              System.out.println(title + ": " + String.join(", ", outcomes));
            });
  }

  static String outcome(TestModel model, byte[] bytes) {
    try {
      model.document(Xml.read(bytes));
      return "accepted";
    } catch (XmlException e) {
      return e.limit().map(Enum::name).orElse(e.problem());
    }
  }

  private static String nested(String innermost) {
    StringBuilder dtd = new StringBuilder("<!DOCTYPE a [<!ENTITY e0 '" + innermost + "'>");
    for (int i = 1; i < 10; i++) {
      dtd.append("<!ENTITY e")
          .append(i)
          .append(" '")
          .append(("&e" + (i - 1) + ";").repeat(10))
          .append("'>");
    }
    return dtd.append("]>").toString();
  }

  static String numbered(String format, int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(format.replace("%d", Integer.toString(i)));
    }
    return text.toString();
  }
}
