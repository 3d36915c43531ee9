package org.xmlgraft.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.tree.LinkedElement;
import org.xmlgraft.tree.LinkedText;

/** Draws the ratios in a report's tables as bars in SVG, on a logarithmic scale. */
final class Chart {
  private static final int WIDTH = 860;
  private static final int LEFT = 400;
  private static final int RIGHT = WIDTH - 60;
  private static final int TOP = 56;
  private static final int LINE = 19;
  // One huge ratio would squeeze all the other bars, so the axis has ends.
  private static final int LEAST_POWER = -3;
  private static final int GREATEST_POWER = 4;
  private static final String INK = "#1f2328";

  /** The job, the peer, two figures, and the ratio or the word for a failure. */
  private static final Pattern ROW =
      Pattern.compile(
          "\\| ([^|]+) \\| ([^|]+) \\|[^|]*\\|[^|]*\\| (?:\\*\\*([\\d.]+)\\*\\*|"
              + Tables.FAILED
              + ')');

  private record Bar(String label, double power, String figure) {}

  private final LinkedElement svg = element("svg");
  private final Map<Group, List<Bar>> bars = new EnumMap<>(Group.class);

  /** The ends of the axis, as powers of two. */
  private final int lowest;

  private final int highest;

  private Chart(Report report) {
    report
        .tables()
        .forEach(
            (group, table) -> {
              if (group.layout.hasPeers()) {
                bars.put(group, ROW.matcher(table).results().map(Chart::barOf).toList());
              }
            });
    DoubleSummaryStatistics powers =
        bars.values().stream().flatMap(List::stream).mapToDouble(Bar::power).summaryStatistics();
    lowest = (int) Math.floor(Math.min(0, powers.getMin()));
    highest = (int) Math.ceil(Math.max(1, powers.getMax()));
  }

  static String of(Report report) {
    return Xml.from(new Chart(report).draw()).asString() + '\n';
  }

  private static Bar barOf(MatchResult row) {
    String label = row.group(1) + " (" + row.group(2) + ')';
    String ratio = row.group(3);
    return ratio == null
        ? new Bar(label, 0, Tables.FAILED)
        : new Bar(
            label,
            Math.max(LEAST_POWER, Math.min(GREATEST_POWER, log2(Double.parseDouble(ratio)))),
            ratio);
  }

  private LinkedElement draw() {
    int height =
        TOP + LINE * (1 + bars.values().stream().mapToInt(group -> group.size() + 2).sum());
    svg.setAttribute(Name.of("viewBox"), "0 0 " + WIDTH + " " + height);
    svg.setAttribute(Name.of("width"), String.valueOf(WIDTH));
    svg.setAttribute(Name.of("height"), String.valueOf(height));
    svg.setAttribute(Name.of("font-family"), "sans-serif");
    svg.setAttribute(Name.of("font-size"), "12");
    rectangle(0, 0, WIDTH, height, "white");
    heading(24, "How many times as fast as its peer xmlgraft is");
    for (int power = lowest; power <= highest; power++) {
      rectangle(x(power), TOP, 1, height - TOP - LINE, power == 0 ? INK : "#d8dee4");
      String times = power < 0 ? "1/" + (1 << -power) : (1 << power) + "×";
      text(x(power), TOP - 6, "middle", power == GREATEST_POWER ? times + " or more" : times);
    }
    int y = TOP;
    for (Map.Entry<Group, List<Bar>> group : bars.entrySet()) {
      y += LINE;
      heading(y, group.getKey().title);
      for (Bar bar : group.getValue()) {
        y += LINE;
        draw(y, bar);
      }
      y += LINE;
    }
    return svg;
  }

  private void draw(int y, Bar bar) {
    text(LEFT - 10, y, "end", bar.label);
    int end = x(bar.power);
    String colour = end < x(0) ? "#bc4c00" : "#0969da";
    rectangle(Math.min(end, x(0)), y - 11, Math.abs(end - x(0)), 14, colour);
    text(Math.max(end, x(0)) + 6, y, "start", bar.figure);
  }

  private int x(double power) {
    return LEFT + (int) Math.round((power - lowest) / (highest - lowest) * (RIGHT - LEFT));
  }

  private void heading(int y, String words) {
    text(12, y, "start", words).setAttribute(Name.of("font-weight"), "bold");
  }

  private LinkedElement text(int x, int y, String anchor, String words) {
    LinkedElement text = shape("text", x, y, INK);
    text.setAttribute(Name.of("text-anchor"), anchor);
    text.append(new LinkedText(words, TextKind.PLAIN));
    return text;
  }

  private void rectangle(int x, int y, int width, int height, String fill) {
    LinkedElement rectangle = shape("rect", x, y, fill);
    rectangle.setAttribute(Name.of("width"), String.valueOf(width));
    rectangle.setAttribute(Name.of("height"), String.valueOf(height));
  }

  private LinkedElement shape(String name, int x, int y, String fill) {
    LinkedElement shape = element(name);
    shape.setAttribute(Name.of("x"), String.valueOf(x));
    shape.setAttribute(Name.of("y"), String.valueOf(y));
    shape.setAttribute(Name.of("fill"), fill);
    svg.append(new LinkedText("\n", TextKind.PLAIN));
    svg.append(shape);
    return shape;
  }

  private static LinkedElement element(String name) {
    return new LinkedElement(Name.of("http://www.w3.org/2000/svg", name, ""));
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
