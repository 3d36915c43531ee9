/**
 * Measures xmlgraft beside other tools. {@code benchmarks/run} starts it.
 *
 * <p>A {@code Group} is one table. Each {@code Row} of it holds a {@code Job} of xmlgraft's and one
 * of a peer's. Every job runs in a {@code Worker}, a JVM of its own, and a {@code Race} lets the
 * two take turns. {@code Tables} turns the figures into Markdown, which {@code Report} keeps and
 * {@code Chart} draws.
 *
 * <p>To measure something new, add a row to a class such as {@code Writing}:
 *
 * <pre>{@code
 * new Row(
 *     new Job("read JDOM2", Job.XMLGRAFT, Work.onBytes(() -> bytes -> Xml.read(bytes).to(type))),
 *     Reading.theirs(Model.JDOM2));
 * }</pre>
 */
@NullMarked
package org.xmlgraft.benchmarks;

import org.jspecify.annotations.NullMarked;
