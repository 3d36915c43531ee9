package org.xmlgraft.benchmarks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tables of some groups, in Markdown. It can be read back from that text, so one group can be
 * measured again and put among the others.
 */
final class Report {
  private static final Pattern SECTION =
      Pattern.compile("<!-- (\\w+): ([^\n]*) -->\n\n((?:\\|[^\n]*\n)+)");

  /**
   * One group's part.
   *
   * @param setting the command, the documents and the machine, on one line
   */
  private record Section(String setting, String table) {}

  private final Map<Group, Section> sections = new EnumMap<>(Group.class);

  /** Reads what {@link #toMarkdown} wrote. Groups that no longer exist are dropped. */
  static Report parse(String markdown) {
    Report report = new Report();
    for (Matcher section = SECTION.matcher(markdown); section.find(); ) {
      for (Group group : Group.values()) {
        if (group.toString().equals(section.group(1))) {
          report.put(group, section.group(2), section.group(3));
        }
      }
    }
    return report;
  }

  void put(Group group, String setting, String table) {
    sections.put(group, new Section(setting, table));
  }

  void putAll(Report newer) {
    sections.putAll(newer.sections);
  }

  Map<Group, String> tables() {
    Map<Group, String> tables = new EnumMap<>(Group.class);
    sections.forEach((group, section) -> tables.put(group, section.table));
    return tables;
  }

  String toMarkdown() {
    Map<String, List<String>> groupsBySetting = new LinkedHashMap<>();
    StringBuilder tables = new StringBuilder();
    sections.forEach(
        (group, section) -> {
          groupsBySetting
              .computeIfAbsent(section.setting, setting -> new ArrayList<>())
              .add("`" + group + '`');
          tables.append("\n### " + group.title + "\n\n");
          tables.append("<!-- " + group + ": " + section.setting + " -->\n\n" + section.table);
        });
    StringBuilder text = new StringBuilder();
    groupsBySetting.forEach(
        (setting, groups) -> {
          String which =
              groupsBySetting.size() == 1 ? "Measured" : String.join(", ", groups) + ": measured";
          text.append("- " + which + " with " + setting + ".\n");
        });
    return text.append(tables).toString();
  }
}
