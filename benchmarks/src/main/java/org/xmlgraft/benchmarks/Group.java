package org.xmlgraft.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What is measured, in the order of the report. Users choose among these. */
enum Group {
  READ("Reading, beside a reused builder", Layout.PEERS),
  JDK("Reading with the JDK's parser in place of Aalto", Layout.PEERS),
  SMALL("Reading small messages, beside new builders", Layout.PEERS),
  EVENTS("The limit: recorded events, beside parsing", Layout.PEERS),
  TINY("Replaying a tiny tree, beside parsing", Layout.PEERS),
  CONVERT("Converting", Layout.PEERS),
  WRITE("Writing", Layout.PEERS),
  COMPARE("Comparing", Layout.PEERS),
  STREAM("Streaming the children of the root", Layout.PEERS),
  THREADS("One and two threads", Layout.THREADS),
  SIZE("Ten times the size, on generated documents", Layout.GROWTH),
  HEAP("Retained heap, as a share of the JDK's DOM", Layout.HEAP);

  /** The kinds of table. */
  enum Layout {
    PEERS,
    THREADS,
    GROWTH,
    HEAP
  }

  final String title;
  final Layout layout;

  Group(String title, Layout layout) {
    this.title = title;
    this.layout = layout;
  }

  /** Returns the jobs of these groups by id, each once, and a peer soon after its counterpart. */
  static Map<String, Job> jobsOf(Collection<Group> groups) {
    Map<String, Job> jobs = new LinkedHashMap<>();
    for (Group group : groups) {
      for (Row row : group.rows()) {
        jobs.putIfAbsent(row.subject().id(), row.subject());
        jobs.putIfAbsent(row.baseline().id(), row.baseline());
      }
    }
    return jobs;
  }

  List<Row> rows() {
    return switch (this) {
      case READ -> Reading.fromText();
      case JDK -> Reading.onTheJdkParser();
      case SMALL -> Reading.messages();
      case EVENTS -> Reading.fromEvents();
      case TINY -> Reading.fromTinyTree();
      case CONVERT -> Converting.rows();
      case WRITE -> Writing.rows();
      case COMPARE -> List.of(Comparing.twoDoms());
      case STREAM -> Streaming.rows();
      case THREADS ->
          Stream.of(
                  Reading.ours(Model.JDOM2),
                  Reading.theirs(Model.JDOM2),
                  Converting.domToJdom2().subject())
              .map(job -> new Row(job.task() + ", " + job.tool(), job.onTwoThreads(), job))
              .toList();
      case SIZE -> growth();
      case HEAP -> List.of();
    };
  }

  private static List<Row> growth() {
    List<Row> rows = new ArrayList<>();
    for (Job job :
        List.of(
            Reading.ours(Model.JDOM2),
            Converting.domToJdom2().subject(),
            Writing.row(Model.JDOM2).subject(),
            Comparing.twoDoms().subject())) {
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
