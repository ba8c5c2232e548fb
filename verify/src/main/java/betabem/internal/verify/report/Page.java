package betabem.internal.verify.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills each <code>{{name}}</code> in page.html with the resource of that name, or the data. */
final class Page {
  /** The command line's pom.xml keeps only the files that are read from here. */
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";

  private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z.]+)}}");

  private Page() {}

  static void write(String json, Writer out) throws IOException {
    String template = resource("page.html");
    Matcher slot = SLOT.matcher(template);
    int from = 0;
    while (slot.find()) {
      out.append(template, from, slot.start()).append(part(slot.group(1), json));
      from = slot.end();
    }
    out.append(template, from, template.length());
  }

  private static String part(String name, String json) throws IOException {
    return switch (name) {
      // Without '<', no text in the data can close the element that holds it.
      case "data" -> json.replace("<", "\\u003c");
      case "echarts" -> resource(ECHARTS + "dist/echarts.min.js");
      case "licence" ->
          String.join(
              "\n",
              resource(ECHARTS + "NOTICE"),
              resource(ECHARTS + "LICENSE"),
              resource(ECHARTS + "licenses/LICENSE-d3"));
      default -> resource(name);
    };
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
