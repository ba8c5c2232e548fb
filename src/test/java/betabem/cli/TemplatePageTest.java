package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.templates.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The manual's page on templates covers every template that the program has. */
class TemplatePageTest {
  private static final Path PAGE = Path.of("../docs/reference/templates.md");

  @Test
  void everySectionShowsItsOwnTitledSketch()
      throws IOException, ParserConfigurationException, SAXException {
    for (Template template : Template.all()) {
      String sketch = "../images/templates/" + template.name() + ".svg";
      assertMentions(template, "](" + sketch + ")");
      NodeList titles =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(PAGE.resolveSibling(sketch).toFile())
              .getElementsByTagName("title");
      assertEquals(1, titles.getLength(), "titles in " + sketch);
      assertTrue(titles.item(0).getTextContent().startsWith(template.name() + ": "), sketch);
    }
  }

  @Test
  void everySectionGivesEachParameterWithItsDefaultAndItsWords() throws IOException {
    for (Template template : Template.all()) {
      for (String parameter : template.parameters()) {
        Object value = template.defaultValue(parameter);
        String cell = value instanceof Number ? value.toString() : "`" + value + "`";
        assertMentions(template, "| `" + parameter + "` | " + cell + " |");
        for (String word : template.words(parameter)) {
          assertMentions(template, "`" + word + "`");
        }
      }
    }
  }

  @Test
  void everySectionNamesEachResult() throws IOException {
    for (Template template : Template.all()) {
      for (String result : template.results()) {
        assertMentions(template, "`" + result + "`");
      }
    }
  }

  /** A template's section runs from its heading to the next heading of any level. */
  private static void assertMentions(Template template, String text) throws IOException {
    String page = Files.readString(PAGE);
    int start = page.indexOf("### `" + template.name() + "`");
    assertTrue(start >= 0, "there is no section for " + template.name());
    int end = page.indexOf("\n#", start);
    String section = page.substring(start, end < 0 ? page.length() : end);
    assertTrue(section.contains(text), "the section for " + template.name() + " lacks " + text);
  }
}
