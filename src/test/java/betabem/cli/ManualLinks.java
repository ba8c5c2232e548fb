package betabem.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Checks the links, anchors and images of the manual, in a checkout or an unpacked archive.
 *
 * <p>It uses nothing but the JDK, so that packaging/check can run this one source file.
 */
final class ManualLinks {
  /** What the release archive takes from the checkout. */
  private static final List<String> SHIPPED = List.of("README.md", "docs", "examples");

  private static final Pattern FENCED = Pattern.compile("(?ms)^ *```.*?^ *``` *$");
  private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.*?) *$");
  private static final Pattern HTML_ANCHOR = Pattern.compile("<a +(?:id|name)=\"([^\"]*)\"");

  /** An inline link or image, the definition of a reference link, or an HTML attribute. */
  private static final Pattern LINK =
      Pattern.compile("(?m)(?:]\\(|^\\[[^]^]+]: +|\\b(?:src|href)=\")([^\\s)\"]*)");

  private final Path root;

  ManualLinks(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  /** Prints the faults of the manual in the folder {@code args[0]}, and fails if it has any. */
  public static void main(String[] args) {
    ManualLinks manual = new ManualLinks(Path.of(args[0]));
    List<String> faults = new ArrayList<>(manual.broken());
    manual.unlinked().forEach(page -> faults.add(page + ": no link leads here from the README"));
    faults.forEach(System.err::println);
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  /** Returns the README and every page under docs, relative to the root. */
  List<Path> pages() {
    try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
      Stream<Path> docs = files.filter(ManualLinks::isPage).map(root::relativize).sorted();
      return Stream.concat(Stream.of(Path.of("README.md")), docs).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a message for each link that a reader of the archive could not follow. */
  List<String> broken() {
    List<String> faults = new ArrayList<>();
    for (Path page : pages()) {
      for (String link : links(page)) {
        Path target = target(page, link);
        String anchor = link.contains("#") ? link.substring(link.indexOf('#') + 1) : "";
        if (link.isEmpty() || !Files.exists(root.resolve(target))) {
          faults.add(page + ": " + link + " does not exist");
        } else if (SHIPPED.stream().noneMatch(target::startsWith)) {
          faults.add(page + ": " + link + " is not in the release archive");
        } else if (!anchor.isEmpty() && !(isPage(target) && anchors(target).contains(anchor))) {
          faults.add(page + ": " + link + " names no heading");
        }
      }
    }
    return faults;
  }

  /** Returns the pages to which no chain of links leads from the README. */
  List<Path> unlinked() {
    List<Path> left = new ArrayList<>(pages());
    Deque<Path> reached = new ArrayDeque<>(List.of(left.remove(0)));
    while (!reached.isEmpty()) {
      Path page = reached.remove();
      for (String link : links(page)) {
        Path target = target(page, link);
        if (left.remove(target)) {
          reached.add(target);
        }
      }
    }
    return left;
  }

  /** Leaves out web addresses, which a test cannot rely on reaching. */
  private List<String> links(Path page) {
    return LINK.matcher(prose(page).replaceAll("`[^`\n]*`", ""))
        .results()
        .map(link -> link.group(1))
        .filter(link -> !link.matches("(https?|mailto):.*"))
        .toList();
  }

  private static Path target(Path page, String link) {
    String file = link.replaceFirst("#.*", "").replace("%20", " ");
    return file.isEmpty() ? page : page.resolveSibling(file).normalize();
  }

  /** Names the headings as GitHub does: lower case, hyphens, and a number after a repeated name. */
  private Set<String> anchors(Path page) {
    String text = prose(page);
    Set<String> anchors = new HashSet<>();
    for (Matcher heading = HEADING.matcher(text); heading.find(); ) {
      String name =
          heading
              .group(1)
              .replaceAll("]\\([^)]*\\)", "")
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{M}\\p{Nd}_ -]", "")
              .replace(' ', '-');
      String unique = name;
      for (int repeat = 1; !anchors.add(unique); repeat++) {
        unique = name + "-" + repeat;
      }
    }
    HTML_ANCHOR.matcher(text).results().forEach(anchor -> anchors.add(anchor.group(1)));
    return anchors;
  }

  private String prose(Path page) {
    try {
      return FENCED.matcher(Files.readString(root.resolve(page))).replaceAll("");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isPage(Path file) {
    return file.toString().endsWith(".md");
  }
}
