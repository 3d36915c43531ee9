package org.xmlgraft.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.xmlgraft.Xml;
import org.xmlgraft.event.Name;
import org.xmlgraft.event.TextKind;
import org.xmlgraft.tree.LinkedElement;
import org.xmlgraft.tree.LinkedText;

/** Draws each job's speed against its peer's as a bar in SVG, on a logarithmic scale. */
final class Chart {
  private static final int WIDTH = 860;
  private static final int LEFT = 400;
  private static final int RIGHT = WIDTH - 60;
  private static final int TOP = 56;
  private static final int LINE = 19;
  private static final String INK = "#1f2328";

  private final LinkedElement svg = element("svg");
  private final Results results;
  private final List<Group> groups;

  /** The ends of the axis, as powers of two. */
  private final int lowest;

  private final int highest;

  private Chart(Results results) {
    this.results = results;
    groups = results.groups().stream().filter(group -> group.layout == Group.Layout.PEERS).toList();
    double low = 0;
    double high = 1;
    for (Row row : groups.stream().flatMap(group -> group.rows().stream()).toList()) {
      double power = log2(results.speedUp(row).orElse(1.0));
      low = Math.min(low, power);
      high = Math.max(high, power);
    }
    lowest = (int) Math.floor(low);
    highest = (int) Math.ceil(high);
  }

  static String of(Results results) {
    return Xml.from(new Chart(results).draw()).asString() + '\n';
  }

  private LinkedElement draw() {
    int height =
        TOP + LINE * (1 + groups.stream().mapToInt(group -> group.rows().size() + 2).sum());
    svg.setAttribute(Name.of("viewBox"), "0 0 " + WIDTH + " " + height);
    svg.setAttribute(Name.of("width"), String.valueOf(WIDTH));
    svg.setAttribute(Name.of("font-family"), "sans-serif");
    svg.setAttribute(Name.of("font-size"), "12");
    rectangle(0, 0, WIDTH, height, "white");
    heading(24, "How many times as fast as its peer xmlgraft is");
    for (int power = lowest; power <= highest; power++) {
      rectangle(x(power), TOP, 1, height - TOP - LINE, power == 0 ? INK : "#d8dee4");
      text(x(power), TOP - 6, "middle", power < 0 ? "1/" + (1 << -power) : (1 << power) + "×");
    }
    int y = TOP;
    for (Group group : groups) {
      y += LINE;
      heading(y, group.title);
      for (Row row : group.rows()) {
        y += LINE;
        bar(y, row);
      }
      y += LINE;
    }
    return svg;
  }

  private void bar(int y, Row row) {
    text(LEFT - 10, y, "end", row.label() + " (" + row.baseline().tool() + ")");
    Optional<Double> speedUp = results.speedUp(row);
    int end = x(log2(speedUp.orElse(1.0)));
    String colour = end < x(0) ? "#bc4c00" : "#0969da";
    rectangle(Math.min(end, x(0)), y - 11, Math.abs(end - x(0)), 14, colour);
    String label = speedUp.map(value -> String.format(Locale.ROOT, "%.2f", value)).orElse("failed");
    text(Math.max(end, x(0)) + 6, y, "start", label);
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
