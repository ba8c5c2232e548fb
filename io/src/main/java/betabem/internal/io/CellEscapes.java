package betabem.internal.io;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A workbook stores a character that XML cannot hold as {@code _xHHHH_}, and the underscore of text
 * that only looks like that as {@code _x005F_} (ST_Xstring in ECMA-376).
 */
public final class CellEscapes {
  private static final String NOT_XML = "[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}]";
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile(NOT_XML + "|_(?=x\\p{XDigit}{4}(_|" + NOT_XML + "))");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** Half of a surrogate pair is no character, and could not be written as UTF-8. */
  private static final Pattern HALF_PAIR = Pattern.compile("\\p{Cs}");

  private CellEscapes() {}

  /** Returns text as a workbook stores it. */
  public static String escape(String text) {
    return NEEDS_ESCAPE
        .matcher(text)
        .replaceAll(
            m -> "_x" + HexFormat.of().withUpperCase().toHexDigits(m.group().charAt(0)) + "_");
  }

  /** Returns the text that a workbook's string stands for. */
  public static String unescape(String stored) {
    if (!stored.contains("_x")) {
      return stored;
    }
    String text =
        ESCAPE
            .matcher(stored)
            .replaceAll(
                m ->
                    Matcher.quoteReplacement(
                        Character.toString(HexFormat.fromHexDigits(m.group(1)))));
    return HALF_PAIR.matcher(text).replaceAll("?");
  }
}
