package org.xmlgraft.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The tables, in the order of the report. Users choose among these. */
enum Group {
  READ("Reading, beside a reused builder", Layout.SPEED),
  SMALL("Reading small messages, beside new builders", Layout.SPEED),
  CLIFFS("Reading unusual documents, and with options", Layout.SPEED),
  PARSE("Parsing alone", Layout.SPEED),
  STREAM("Streaming the children of the root", Layout.SPEED),
  CONVERT("Converting", Layout.SPEED),
  WRITE("Writing", Layout.SPEED),
  COMPARE("Comparing", Layout.SPEED),
  XPATH("XPath", Layout.TIME),
  THREADS("Two threads", Layout.THREADS),
  SIZE("Ten times the size", Layout.GROWTH),
  HEAP("Retained heap, as a share of the JDK's DOM", Layout.HEAP);

  /** The kinds of table. */
  enum Layout {
    SPEED,
    TIME,
    THREADS,
    GROWTH,
    HEAP;

    /** Whether the rows hold xmlgraft against another tool, rather than against itself. */
    boolean hasPeers() {
      return this == SPEED || this == TIME;
    }
  }

  final String title;
  final Layout layout;

  Group(String title, Layout layout) {
    this.title = title;
    this.layout = layout;
  }

  /** Returns the jobs of all groups. */
  static Map<String, Job> jobsById() {
    Map<String, Job> jobs = new LinkedHashMap<>();
    for (Group group : values()) {
      for (Row row : group.rows()) {
        jobs.putIfAbsent(row.subject().id(), row.subject());
        jobs.putIfAbsent(row.baseline().id(), row.baseline());
      }
    }
    return jobs;
  }

  /** Returns the rows. Those that share a job are neighbours, so that it warms up only once. */
  List<Row> rows() {
    return switch (this) {
      case READ -> Reading.fromText();
      case SMALL -> Reading.messages();
      case CLIFFS -> Reading.unusualDocuments();
      case PARSE -> Parsing.rows();
      case STREAM -> Streaming.rows();
      case CONVERT -> Converting.rows();
      case WRITE -> Writing.rows();
      case COMPARE -> List.of(Comparing.twoDoms());
      case XPATH -> Querying.rows();
      case THREADS ->
          Stream.of(Reading.ours(Model.JDOM2), Converting.domToJdom2().subject())
              .map(job -> new Row(job.onTwoThreads(), job))
              .toList();
      case SIZE -> growth();
      case HEAP -> List.of();
    };
  }

  /** Returns the name that users type. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static List<Row> growth() {
    List<Row> rows = new ArrayList<>();
    for (Job job :
        List.of(
            Reading.ours(Model.JDOM2),
            Converting.domToJdom2().subject(),
            Writing.row(Model.JDOM2).subject(),
            Writing.savingOneEdit().subject())) {
      rows.add(new Row(job.on(Input.TEN_TIMES_THE_RECORDS), job.on(Input.RECORDS)));
    }
    Job siblings = Comparing.shuffledSiblings();
    rows.add(
        new Row(
            "compare 10,000 shuffled siblings, order ignored",
            siblings.on(Input.TEN_TIMES_THE_SIBLINGS),
            siblings.on(Input.SIBLINGS)));
    return rows;
  }
}
