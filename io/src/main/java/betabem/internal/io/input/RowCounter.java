package betabem.internal.io.input;

import java.io.IOException;
import java.io.InputStream;

/**
 * Counts the rows of a worksheet that hold a number, by looking at the tags in its bytes. That is
 * several times faster than parsing, so a sheet that is far too long is refused quickly. XML that
 * it cannot follow, such as UTF-16, is counted short and left to the parser.
 */
final class RowCounter {
  /** The length of {@code <row><c><v>1</v></c></row>}. */
  static final int SHORTEST_ROW = 26;

  private final byte[] bytes = new byte[1 << 16];
  private final int headerLine;
  private int allowed;
  private int line;
  private boolean sought;
  private boolean numeric;

  private RowCounter(int headerLine, int limit) {
    this.headerLine = headerLine;
    allowed = limit;
  }

  /** Returns the first line past the limit of such rows under the header, or 0 if there is none. */
  static int firstExcess(InputStream sheet, int headerLine, int limit) throws IOException {
    return new RowCounter(headerLine, limit).count(sheet);
  }

  private int count(InputStream sheet) throws IOException {
    int kept = 0;
    int read;
    while (allowed >= 0 && (read = sheet.readNBytes(bytes, kept, bytes.length - kept)) > 0) {
      int size = kept + read;
      int open = readTags(size);
      kept = size - open;
      System.arraycopy(bytes, open, bytes, 0, kept);
    }
    return allowed < 0 ? line : 0;
  }

  /** Reads each tag that another follows, and returns where the last one opens. */
  private int readTags(int size) {
    byte[] xml = bytes;
    int open = size;
    for (int i = 0; i < size; i++) {
      if (xml[i] == '<') {
        if (open < i && xml[open + 1] != '/' && allowed >= 0) {
          readTag(open + 1, i);
        }
        open = i;
      }
    }
    return open;
  }

  /** Takes a start tag, with the text after it. */
  private void readTag(int from, int end) {
    int name = from;
    int at = from;
    while (at < end && bytes[at] > '9' && bytes[at] != '>') {
      name = bytes[at++] == ':' ? at : name;
    }
    if (at - name == 3 && bytes[name] == 'r' && bytes[name + 1] == 'o' && bytes[name + 2] == 'w') {
      int given = 0;
      for (int i = value('r', at, end); i < end && bytes[i] >= '0' && bytes[i] <= '9'; i++) {
        given = 10 * given + bytes[i] - '0';
      }
      line = given > 0 ? given : line + 1;
      sought = line > headerLine;
    } else if (sought && at - name == 1 && bytes[name] == 'c') {
      int type = value('t', at, end);
      numeric = type == end || bytes[type] == 'n';
    } else if (sought && numeric && at - name == 1 && bytes[name] == 'v') {
      if (at + 1 < end && bytes[at] == '>' && bytes[at + 1] > ' ') {
        sought = false;
        allowed--;
      }
    }
  }

  /** Returns where the value of a one-letter attribute begins, or {@code end}. */
  private int value(char attribute, int from, int end) {
    for (int i = from; i + 4 < end; i++) {
      if (bytes[i] <= ' ' && bytes[i + 1] == attribute && bytes[i + 2] == '=') {
        return i + 4;
      }
    }
    return end;
  }
}
