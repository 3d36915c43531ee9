/** What the tests of several packages share: a view of each model, inputs and other providers. */
package org.xmlgraft.it.support;
