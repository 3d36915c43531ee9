/**
 * Assertions about XML of any model: that it equals or contains other XML, what an XPath finds in
 * it, and that it is valid.
 *
 * <p>Each test library has one class with the same checks and messages: {@link
 * org.xmlgraft.assertions.XmlAssertions} for JUnit Jupiter, {@link
 * org.xmlgraft.assertions.XmlAssert} for AssertJ and {@link org.xmlgraft.assertions.XmlMatchers}
 * for Hamcrest. {@link org.xmlgraft.assertions.XmlGrammar} is a schema or DTD to validate against,
 * and {@link org.xmlgraft.assertions.EachModel} runs a test once for each installed model.
 *
 * <pre>{@code
 * assertThatXml(order)
 *     .isValidAgainst(XmlGrammar.schema(Path.of("order.xsd")))
 *     .contains("<order number='1042'/>")
 *     .hasXPathCount("//item", 2)
 *     .numberAt("sum(//@price)")
 *     .isLessThan(100);
 * }</pre>
 */
@NullMarked
package org.xmlgraft.assertions;

import org.jspecify.annotations.NullMarked;
