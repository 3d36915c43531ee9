package org.xmlgraft.xpath.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jaxen.JaxenHandler;
import org.jaxen.expr.Expr;
import org.jaxen.saxpath.SAXPathException;
import org.jaxen.saxpath.XPathSyntaxException;
import org.jaxen.saxpath.base.XPathReader;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlException;

/**
 * An expression as it was written. The parsed tree has no positions, so they are looked up here.
 */
record ExpressionText(String text) {
  private static final Pattern LITERAL = Pattern.compile("'[^']*+'|\"[^\"]*+\"");
  private static final Pattern OUTER_PARENTHESIS = Pattern.compile("\\((?=\\s*+\\()");
  private static final int LONGEST_QUOTED = 200;

  /**
   * Returns Jaxen's tree.
   *
   * @throws XmlException if the syntax is wrong
   */
  Expr parse() throws SAXPathException {
    // After "((", Jaxen 2.0.6 looks ahead until memory runs out if it meets a bad token. So the
    // syntax is first checked with "(-(" in those places, which is right if the original is.
    List<Integer> gaps =
        OUTER_PARENTHESIS.matcher(withoutLiterals()).results().map(MatchResult::end).toList();
    if (!gaps.isEmpty()) {
      parseWithMinusAt(gaps);
    }
    return parseWithMinusAt(List.of());
  }

  /** Returns the failure for a fault at an index. */
  XmlException faultAt(int index, @Nullable String cause, String remedy) {
    String place =
        index >= text.length() ? "its end" : "character " + (text.codePointCount(0, index) + 1);
    return fault(" at " + place, cause, remedy);
  }

  /** Returns the failure for a fault that has no one place. */
  XmlException fault(@Nullable String cause, String remedy) {
    return fault("", cause, remedy);
  }

  /** Returns where a name occurs for the given time, from 0, with this sign after it. */
  int indexOf(String name, String sign, int occurrence) {
    String after = sign.isEmpty() ? "(?![\\p{L}\\d_.:-])" : "\\s*" + Pattern.quote(sign) + "(?!:)";
    Matcher matcher =
        Pattern.compile("(?<![\\p{L}_])(?<![\\p{L}\\d_][.:-])" + Pattern.quote(name) + after)
            .matcher(withoutLiterals());
    int index = 0;
    for (int i = 0; i <= occurrence && matcher.find(); i++) {
      index = matcher.start();
    }
    return index;
  }

  /** Returns the starts of a path that end before a step or a predicate, the longest first. */
  List<String> starts() {
    String bare = withoutLiterals();
    List<String> starts = new ArrayList<>();
    int depth = 0;
    for (int i = 0; i < bare.length(); i++) {
      char c = bare.charAt(i);
      String start = depth == 0 && (c == '/' || c == '[') ? text.substring(0, i).strip() : "";
      if (!start.isEmpty() && !start.endsWith("/")) {
        starts.add(0, start);
      }
      depth += c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0;
    }
    return starts;
  }

  private Expr parseWithMinusAt(List<Integer> gaps) throws SAXPathException {
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    for (int gap : gaps) {
      changed.append(text, copied, gap).append('-');
      copied = gap;
    }
    JaxenHandler handler = new JaxenHandler();
    XPathReader reader = new XPathReader();
    reader.setXPathHandler(handler);
    try {
      reader.parse(changed.append(text, copied, text.length()).toString());
    } catch (XPathSyntaxException e) {
      int index = e.getPosition();
      for (int gap : gaps) {
        index -= gap < index ? 1 : 0;
      }
      throw faultAt(index, index >= text.length() ? "It is incomplete" : e.getMessage(), "");
    }
    return handler.getXPathExpr().getRootExpr();
  }

  private String withoutLiterals() {
    return LITERAL.matcher(text).replaceAll(literal -> " ".repeat(literal.group().length()));
  }

  private XmlException fault(String place, @Nullable String cause, String remedy) {
    String quoted =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    String sentence = String.valueOf(cause).replaceAll("\\.$", "");
    return new XmlException(
        XmlException.Kind.USAGE,
        "The XPath \"" + quoted + "\" is wrong" + place + ". " + sentence + '.',
        remedy);
  }
}
