/** Working with other parsers, StAX, XSLT processors and XML signatures. */
package org.xmlgraft.it.libraries;
