package betabem.internal.io.input;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells a title or a remark in English from a line that names columns. */
final class Prose {
  /** What a title calls a file, and a heading seldom calls a column. */
  private static final String SUBJECTS =
      "spectrum|spectra|tests?|loading|history|data|fit|blocks?|flights?|sequence|program(me)?"
          + "|table|curve|file|case|mission|example|fatigue|run";

  private static final Pattern TITLE =
      Pattern.compile(
          "(?i).* ("
              + SUBJECTS
              + ")|(.* )?((high|low) (amplitude|range|mean)|(constant|variable) \\p{L}+)( .*)?");
  private static final Pattern WORD_OF_PROSE =
      Pattern.compile(
          "(?i)" + SUBJECTS + "|the|an|for|with|and|is|are|was|by|on|at|this|my|our|not|see|from");

  /** These name columns too, but are as common in any remark on a file of loads. */
  private static final Pattern COMMON =
      Pattern.compile(
          "(?i)" + SUBJECTS + "|loads?|stress(es)?|force|values?|time|date|low|high|to|no|.");

  /** No name takes more words than "stress intensity factor range". */
  private static final int MAX_WORDS = 4;

  private Prose() {}

  /** Tells whether a line such as "Stress range spectrum" is a title, whatever words it has. */
  static boolean isTitle(String line) {
    return line.matches("[^\\s,;|]+( [^\\s,;|]+)+") && TITLE.matcher(line).matches();
  }

  static boolean hasWordOfProse(List<String> words) {
    return words.stream().anyMatch(WORD_OF_PROSE.asMatchPredicate());
  }

  /** Headings share one letter case, while a sentence has a capital only at its start. */
  static boolean isSentence(List<String> words) {
    Predicate<String> capitalised = word -> word.matches("\\p{Lu}\\p{Ll}+");
    return words.size() > 1
        && capitalised.test(words.get(0))
        && words.stream().skip(1).noneMatch(capitalised)
        && words.stream().anyMatch(word -> word.matches("\\p{Ll}{2,}"));
  }

  /** Counts the names of columns. "Stress range" is one, and "max = 100" a setting and none. */
  static int names(List<String> words, Predicate<Heading> known) {
    boolean numbered = !words.isEmpty() && NumberStyle.isNumber(words.get(0));
    int names = 0;
    for (int start = 0; start < words.size(); ) {
      int end = Math.min(words.size(), start + MAX_WORDS);
      while (end > start && !known.test(Heading.of(String.join(" ", words.subList(start, end))))) {
        end--;
      }
      boolean common = words.subList(start, end).stream().allMatch(COMMON.asMatchPredicate());
      boolean setting =
          end < words.size()
              && !numbered
              && (words.get(end).equals("=") || NumberStyle.isNumber(words.get(end)));
      names += common || setting ? 0 : 1;
      start = Math.max(end, start + 1);
    }
    return names;
  }
}
