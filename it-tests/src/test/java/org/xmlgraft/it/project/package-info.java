/** Checks of the project itself: the order of packages, the manual and the BOM. */
package org.xmlgraft.it.project;
