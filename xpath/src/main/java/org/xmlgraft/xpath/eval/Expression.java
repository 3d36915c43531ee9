package org.xmlgraft.xpath.eval;

import java.util.List;
import java.util.Optional;
import org.jaxen.JaxenRuntimeException;
import org.jaxen.expr.Expr;
import org.jaxen.saxpath.SAXPathException;
import org.jspecify.annotations.Nullable;
import org.xmlgraft.event.XmlException;
import org.xmlgraft.xpath.nodes.Axis;
import org.xmlgraft.xpath.nodes.Forest;
import org.xmlgraft.xpath.nodes.ParentNode;

/** A compiled expression, whose names are not bound yet. It is immutable. */
public final class Expression {
  private final ExpressionText text;
  private final Expr root;
  private final boolean isPath;
  private final List<String> prefixes;
  private final List<String> variables;
  private final List<String> usersFunctions;

  /**
   * Compiles an expression.
   *
   * @throws XmlException if it is not XPath 1.0
   */
  public Expression(String expression) {
    text = new ExpressionText(expression);
    Compiler compiler = new Compiler(text);
    try {
      Expr parsed = text.parse();
      isPath = Compiler.isPath(parsed);
      root = compiler.compile(parsed, false);
    } catch (SAXPathException e) {
      throw text.fault(e.getMessage(), "");
    } catch (StackOverflowError e) {
      throw text.fault("It is nested too deeply", "Split it, with variables for its parts.");
    }
    prefixes = List.copyOf(compiler.prefixes);
    variables = List.copyOf(compiler.variables);
    usersFunctions = List.copyOf(compiler.usersFunctions);
  }

  /** Whether XPath 1.0 has a function of this name. */
  public static boolean isCoreFunction(String name) {
    return CoreFunction.named(name) != null;
  }

  /**
   * Returns one of the {@link Values}.
   *
   * @throws XmlException if a name is not bound, or a value has the wrong type
   */
  public Object evaluate(Forest forest, Bindings bindings) {
    checkBound(bindings, forest);
    return valueIn(new Evaluation(forest, bindings, null));
  }

  /** Returns the default namespace that bare names missed, if that is why the value is this one. */
  public Optional<String> missedDefaultNamespace(Object value, Forest forest, Bindings bindings) {
    BareNames names = new BareNames();
    Object otherwise = valueIn(new Evaluation(forest, bindings, names));
    if (!Values.isTrue(value)) {
      return Values.isTrue(otherwise) ? names.firstNamespace() : Optional.empty();
    }
    // Finding nothing can also make an expression true, as it does not(//error).
    return value.equals(otherwise) ? Optional.empty() : names.firstNeededNamespace();
  }

  /** Returns the starts of the expression if it is a path, the longest first. */
  public List<String> starts() {
    return isPath ? text.starts() : List.of();
  }

  /** Returns the expression as it was written. */
  @Override
  public String toString() {
    return text.text();
  }

  private Object valueIn(Evaluation evaluation) {
    try {
      return evaluation.valueAt(root, evaluation.forest.context(), 1, 1);
    } catch (JaxenRuntimeException e) {
      throw text.fault(e.getMessage(), "");
    }
  }

  /** Checks every name first, so that a mistake cannot hide in a part that a tree never reaches. */
  private void checkBound(Bindings bindings, Forest forest) {
    for (String prefix : prefixes) {
      if (!bindings.namespaces().containsKey(prefix)) {
        String uri = uriAtRootElement(prefix, forest);
        throw text.faultAt(
            text.indexOf(prefix, ":", 0),
            "The prefix "
                + prefix
                + " is not bound"
                + (uri == null ? "" : ". The document uses it for " + uri),
            "Bind it with XmlPath.withNamespace.");
      }
    }
    for (String name : variables) {
      if (!bindings.variables().containsKey(name)) {
        throw text.faultAt(
            text.indexOf('$' + name, "", 0),
            "The variable $" + name + " has no value",
            "Give it one with XmlPath.withVariable.");
      }
    }
    for (String name : usersFunctions) {
      if (!bindings.functions().containsKey(name)) {
        throw text.faultAt(
            text.indexOf(name, "(", 0),
            "XPath 1.0 has no function " + name + "()",
            "Correct the name, or supply the function with XmlPath.withFunction.");
      }
    }
  }

  private static @Nullable String uriAtRootElement(String prefix, Forest forest) {
    @Nullable String[] uri = {null};
    Axis.CHILD.walk(
        forest.context().root(),
        child -> {
          uri[0] = child instanceof ParentNode element ? element.uriOf(prefix) : null;
          return !child.isElement();
        });
    return uri[0];
  }
}
