/** What an adapter implements to add an object model: a builder, a walker and a service. */
@NullMarked
package org.xmlgraft.model;

import org.jspecify.annotations.NullMarked;
