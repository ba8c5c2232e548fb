package betabem.internal.templates.deck;

import betabem.solver.InvalidInputException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A cursor over a deck's lines, which passes over blank lines, rules and comments. */
public final class DeckText {
  /** The longest line of values. Titles, captions and comments may have any length. */
  static final int MAX_LINE = 1000;

  /** The most lines with text, the banner and title among them, before the problem type. */
  private static final int MAX_HEAD = 10_000;

  private static final Pattern SPACE = Pattern.compile("[\\h\\v]+");
  private static final Pattern FILLER = Pattern.compile("[-=_ ]*+|[#!].*");
  private static final Pattern BANNER = Pattern.compile("(?i)M?FADD");
  private static final Pattern VALUES = Pattern.compile("[+-]?\\.?\\d.*");
  private static final char MINUS_SIGN = 0x2212;

  private final String file;
  private final Iterator<String> lines;
  private int number;

  /** The line ahead with single spaces, which is empty at the end. */
  private String ahead = "";

  /** The full length of the line ahead, of which only the start is kept if it is too long. */
  private int length;

  DeckText(String file, String text) {
    this.file = file;
    lines = text.lines().iterator();
  }

  /** Tells whether the text starts with FADD's banner, or has a deck's first caption and values. */
  public static boolean looksLikeDeck(String text) {
    DeckText cursor = new DeckText("", text);
    cursor.advance();
    return BANNER.matcher(cursor.ahead).lookingAt() || cursor.findProblemType();
  }

  /** Passes the banner and title, which are free text, and the first caption. */
  void skipHead() {
    advance();
    if (!findProblemType()) {
      if (!ahead.isEmpty()) {
        throw error("found no caption 'Problem Type' in the first " + MAX_HEAD + " lines of text");
      }
      throw error(
          "found no caption 'Problem Type' with values under it; the file is cut short, or is not"
              + " a fadd.in deck");
    }
  }

  private boolean findProblemType() {
    for (int i = 0; i < MAX_HEAD && !ahead.isEmpty(); i++) {
      boolean caption = startsWith("Problem Type");
      advance();
      if (caption && VALUES.matcher(ahead).matches()) {
        return true;
      }
    }
    return false;
  }

  /** Passes a caption that begins with these words, whatever its case, spacing and punctuation. */
  void caption(String words) {
    requireMore("the caption '" + words + "'");
    if (!startsWith(words)) {
      throw error(
          "expected the caption '"
              + words
              + "', but found "
              + DeckLine.quote(ahead)
              + "; check the problem type and the counts above");
    }
    advance();
  }

  /** Passes a section's caption, which an empty section may lack. */
  void section(String words, int items) {
    if (items > 0 || startsWith(words)) {
      caption(words);
    }
  }

  DeckLine values(String subject, String... names) {
    requireMore(subject);
    if (length > MAX_LINE) {
      throw error("the line has " + length + " characters; the limit is " + MAX_LINE);
    }
    DeckLine line = new DeckLine(file, number, subject, ahead, List.of(names));
    advance();
    return line;
  }

  /** Returns the second field ahead, which tells a line from an arc. */
  String secondField() {
    String[] fields = ahead.split(" ", 3);
    return fields.length < 2 ? "" : fields[1];
  }

  void requireEnd() {
    if (!ahead.isEmpty()) {
      throw error(
          "by its counts the deck is complete, but "
              + DeckLine.quote(ahead)
              + " follows; correct the counts or remove the rest");
    }
  }

  InvalidInputException error(String cause) {
    return InvalidInputException.at(file, Math.max(1, number), cause);
  }

  private void requireMore(String subject) {
    if (ahead.isEmpty()) {
      throw error("the deck is cut short: it ends before " + subject);
    }
  }

  private boolean startsWith(String words) {
    return letters(ahead).startsWith(letters(words));
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }

  private void advance() {
    ahead = "";
    while (ahead.isEmpty() && lines.hasNext()) {
      String line = lines.next().strip();
      number++;
      length = line.length();
      line = line.substring(0, Math.min(length, MAX_LINE));
      if (!line.isEmpty()) {
        line = SPACE.matcher(line).replaceAll(" ").strip().replace(MINUS_SIGN, '-');
        ahead = FILLER.matcher(line).matches() ? "" : line;
      }
    }
  }
}
