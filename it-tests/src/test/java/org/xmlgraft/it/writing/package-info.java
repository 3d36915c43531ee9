/** Editing files, and writing trees in the layout of their original. */
package org.xmlgraft.it.writing;
