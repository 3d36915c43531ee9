/** The drop-in builders, each beside the library's own builder that it replaces. */
package org.xmlgraft.it.dropins;
