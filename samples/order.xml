<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE order [
<!ENTITY shop "Quince &amp; Pear">
<!ATTLIST item id ID #REQUIRED>
]>
<order xmlns="urn:example:orders" xmlns:tax="urn:example:tax" number="1042">
  <!-- Deliver before noon. -->
  <seller>&shop;</seller>
  <item id="i1" tax:rate="7">Crème fraîche</item>
  <item id="i2" tax:rate="19">Paring knife</item>
  <note><![CDATA[Ring twice if the load is > 5 kg.]]></note>
</order>
