/** Reading text: conformance, entities, limits, external access and the fuzz targets. */
package org.xmlgraft.it.reading;
