<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:base="https://example.org/orchard/">
  <title>Orchard notes</title>
  <entry xml:base="march/"><title>Pruning</title></entry>
  <entry><title>Draft</title></entry>
  <entry><title>Grafting</title></entry>
</feed>
