package org.xmlgraft.benchmarks;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sets of documents that jobs run on. Each has a folder, which the forked JVMs read. */
enum Input {
  /** The user's documents, or else generated ones. */
  DOCUMENTS,
  MESSAGES,
  RECORDS,
  TEN_TIMES_THE_RECORDS,
  SIBLINGS,
  TEN_TIMES_THE_SIBLINGS,
  INTERNAL_SUBSET,
  EXTERNAL_DTD,
  DISTINCT_NAMES,
  LONG_TEXT;

  /** Returns generated documents by file name. They are the same on every run. */
  Map<String, String> generate() {
    Generator generator = new Generator();
    return switch (this) {
      case DOCUMENTS ->
          Map.of(
              "records.xml", generator.records(4_000),
              "prose.xml", generator.prose(2_500),
              "cells.xml", generator.cells(2_000));
      case MESSAGES ->
          IntStream.range(0, 50)
              .boxed()
              .collect(Collectors.toMap(i -> i + ".xml", i -> generator.records(1 + i % 8)));
      case RECORDS -> Map.of("records.xml", generator.records(2_000));
      case TEN_TIMES_THE_RECORDS -> Map.of("records.xml", generator.records(20_000));
      case SIBLINGS -> Map.of("siblings.xml", generator.siblings(10_000));
      case TEN_TIMES_THE_SIBLINGS -> Map.of("siblings.xml", generator.siblings(100_000));
      case INTERNAL_SUBSET -> Map.of("subset.xml", generator.recordsWithSubset(4_000));
      case EXTERNAL_DTD ->
          Map.of(
              "external.xml", "<!DOCTYPE orders SYSTEM 'orders.dtd'>" + generator.records(4_000));
      case DISTINCT_NAMES -> Map.of("names.xml", generator.distinctNames(25_000));
      case LONG_TEXT -> Map.of("text.xml", generator.longText(80_000));
    };
  }
}
