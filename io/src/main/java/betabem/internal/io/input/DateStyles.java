package betabem.internal.io.input;

import static betabem.internal.io.input.WorkbookParts.attribute;
import static betabem.internal.io.input.WorkbookParts.nextChild;
import static betabem.internal.io.input.WorkbookParts.nextElement;
import static betabem.internal.io.input.WorkbookParts.skip;

import betabem.internal.solver.Numbers;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Tells which of a workbook's cell styles show a number as a date or time. A spreadsheet may have
 * turned 1.5 into 1 May, and that day's serial number must not pass for data.
 */
final class DateStyles {
  /** Quoted and escaped text, padding, fills, and colours, conditions and locales in brackets. */
  private static final Pattern LITERALS =
      Pattern.compile("(?s)\"[^\"]*+\"|[\\\\_*].|\\[(?!(?:h++|m++|s++)])[^]]*+]");

  /** Those names of the General format, in any language, that have a date's letter. */
  private static final Pattern GENERAL =
      Pattern.compile("generale?|standaa?rd|est.ndar|geral|yleinen|allm.nt|genel");

  private static final Pattern FRACTION_OF_SECOND = Pattern.compile("(?<=s|s])[.,]0+");
  private static final Pattern DIGIT_PLACE = Pattern.compile("[0#?]");

  /** With the year of an era, the Buddhist year and the Japanese weekday. */
  private static final Pattern DATE_CODE = Pattern.compile("[dmyhse]|bb|aaa");

  private static final int SECONDS_PER_DAY = 86_400;

  /** The serial number of the first day after the year 9999. */
  private static final int END_OF_DATES = 2_958_466;

  /** Serial numbers from 1900 count a 29 February that the year did not have. */
  private static final int MARCH_1900 = 61;

  private final BitSet dates = new BitSet();
  private final boolean from1904;

  /** No style is a date until {@link #read}, as in a workbook with no styles part. */
  DateStyles(boolean from1904) {
    this.from1904 = from1904;
  }

  /** Reads the styles part. */
  void read(XMLStreamReader xml) throws XMLStreamException {
    Map<Integer, Boolean> custom = new HashMap<>();
    List<Integer> formats = new ArrayList<>();
    nextElement(xml);
    while (nextChild(xml)) {
      String list = xml.getLocalName();
      while (nextChild(xml)) {
        if (list.equals("numFmts")) {
          custom.put(formatId(xml), isDateFormat(attribute(xml, "formatCode")));
        } else if (list.equals("cellXfs")) {
          formats.add(formatId(xml));
        }
        skip(xml);
      }
    }
    for (int style = 0; style < formats.size(); style++) {
      int id = formats.get(style);
      dates.set(style, custom.getOrDefault(id, isBuiltInDate(id)));
    }
  }

  boolean isDate(int style) {
    return dates.get(style);
  }

  /** Writes a serial number as an ISO date, a time of day, or both. */
  String text(double serial) {
    if (serial < 0 || serial >= END_OF_DATES) {
      return "date " + Numbers.plain(serial);
    }
    LocalDate dayZero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < MARCH_1900 ? 31 : 30);
    LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(Math.round(serial * SECONDS_PER_DAY));
    if (serial < 1) {
      return moment.toLocalTime().toString();
    }
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  private static int formatId(XMLStreamReader xml) {
    String id = attribute(xml, "numFmtId").strip();
    return id.isEmpty() ? 0 : Integer.parseInt(id);
  }

  /** ECMA-376, part 1, 18.8.30: 27 to 36 and 50 to 58 are East Asian, and 71 to 81 Thai. */
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58)
        || (id >= 71 && id <= 81);
  }

  /** A section with places for digits is a number's, even if a unit follows without quotes. */
  private static boolean isDateFormat(String code) {
    String codes = code.toLowerCase(Locale.ROOT);
    for (Pattern noDate : List.of(LITERALS, GENERAL, FRACTION_OF_SECOND)) {
      codes = noDate.matcher(codes).replaceAll("");
    }
    return Stream.of(codes.split(";"))
        .limit(3) // The fourth section is for text.
        .anyMatch(s -> DATE_CODE.matcher(s).find() && !DIGIT_PLACE.matcher(s).find());
  }
}
