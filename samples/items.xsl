<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:o="urn:example:orders" exclude-result-prefixes="o">
  <xsl:template match="/">
    <items count="{count(o:order/o:item)}"/>
  </xsl:template>
</xsl:stylesheet>
