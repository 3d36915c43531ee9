/** The contract suite: what every model must do. Each test runs once for each model. */
package org.xmlgraft.it.contract;
