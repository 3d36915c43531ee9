/** What is peculiar to one adapter, or differs from one to the next. */
package org.xmlgraft.it.models;
