package betabem.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fenced blocks of one page of the manual, in their order. */
record ManualPage(String name, List<Block> blocks) {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^(?: *<!-- file: (\\S+) -->\\s*?\n)?( *)```(\\w*) *\n(.*?)^ *``` *$");

  /**
   * A fenced block, whose text starts at {@code line}. The {@code file} is empty unless a comment
   * such as {@code <!-- file: plate.toml -->} stands before it.
   */
  record Block(int line, String language, String file, String text) {
    /** Returns the commands of a {@code console} block, or none for any other block. */
    List<Sample> samples() {
      List<Sample> samples = new ArrayList<>();
      if (language.equals("console")) {
        int at = line;
        for (String part : text.split("(?m)^(?=\\$ )", -1)) {
          List<String> lines = part.replaceAll(" \\\\\n *", " ").lines().toList();
          if (!lines.isEmpty()) {
            samples.add(new Sample(at, lines.get(0), lines.subList(1, lines.size())));
          }
          at += (int) part.lines().count();
        }
      }
      return samples;
    }
  }

  /** A command with its prompt, and the output that the page shows for it. */
  record Sample(int line, String command, List<String> shown) {}

  static ManualPage read(Path root, Path page) throws IOException {
    return parse(page.toString(), Files.readString(root.resolve(page)));
  }

  static ManualPage parse(String name, String markdown) {
    String text = markdown.replace("\r\n", "\n");
    List<Block> blocks = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      int line = 1 + (int) text.substring(0, block.start(4)).lines().count();
      String file = block.group(1) == null ? "" : block.group(1);
      String unindented = block.group(4).replaceAll("(?m)^" + block.group(2), "");
      blocks.add(new Block(line, block.group(3), file, unindented));
    }
    return new ManualPage(name, blocks);
  }

  List<Sample> samples() {
    return blocks.stream().flatMap(block -> block.samples().stream()).toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
