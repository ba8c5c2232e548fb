package betabem.internal.io.input;

import betabem.solver.InvalidInputException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * The XML parts in a workbook's zip file, and the relationships between them (ECMA-376, part 2).
 * Elements, attributes and relationships are known by their names without a namespace, since that
 * is all that the Strict and Transitional forms have in common.
 */
final class WorkbookParts implements Closeable {
  /** A link to another part. Its kind is the last word of its type, such as "styles". */
  record Relationship(String id, String kind, String part) {}

  /** Reads a part's XML. */
  interface Reader {
    void read(XMLStreamReader xml) throws XMLStreamException;
  }

  /** Twice what the largest table that a {@link CellGrid} holds would take. */
  private static final int MAX_GIGABYTES = 2;

  private final String name;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
  private final XMLInputFactory factory = new InputFactoryImpl();

  WorkbookParts(String name, byte[] bytes) throws IOException {
    this.name = name;
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      entries.put(resolve("", entry.getName()), entry);
    }
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  boolean has(String part) {
    return entries.containsKey(part);
  }

  /** Returns a part's length in bytes, once unpacked. */
  long size(String part) throws IOException {
    return entry(part).getSize();
  }

  InputStream open(String part) throws IOException {
    if (size(part) > (long) MAX_GIGABYTES << 30) {
      throw new InvalidInputException(
          name + " is too large once unpacked; the limit is " + MAX_GIGABYTES + " GB for a sheet");
    }
    return zip.getInputStream(entry(part));
  }

  /** Reads a part, and fails if its checksum is wrong. */
  void read(String part, Reader reader) throws IOException, XMLStreamException {
    try (CheckedInputStream in = new CheckedInputStream(open(part), new CRC32())) {
      reader.read(factory.createXMLStreamReader(in));
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != entry(part).getCrc()) {
        throw new IOException("wrong checksum of " + part);
      }
    }
  }

  /** Unpacks no more of a part than the reader takes. */
  void readStart(String part, Reader reader) throws IOException, XMLStreamException {
    try (InputStream in = open(part)) {
      reader.read(factory.createXMLStreamReader(in));
    }
  }

  /** Returns the links from a part, or from the whole file if the part's name is empty. */
  List<Relationship> relationships(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Relationship> links = new ArrayList<>();
    if (has(list)) {
      read(
          list,
          xml -> {
            while (nextElement(xml)) {
              if (xml.getLocalName().equals("Relationship")
                  && !attribute(xml, "TargetMode").equals("External")) {
                String type = attribute(xml, "Type");
                links.add(
                    new Relationship(
                        attribute(xml, "Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        resolve(folder, attribute(xml, "Target"))));
              }
            }
          });
    }
    return links;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Moves to the next start tag at any depth, and tells whether there is one. */
  static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Moves from a start tag or a child's end tag to the next child, or else to the end tag. */
  static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    int event = xml.next();
    while (event != XMLStreamReader.START_ELEMENT && event != XMLStreamReader.END_ELEMENT) {
      if (event == XMLStreamReader.END_DOCUMENT) {
        throw new XMLStreamException("cut short");
      }
      event = xml.next();
    }
    return event == XMLStreamReader.START_ELEMENT;
  }

  /** Moves from a start tag to its end tag. */
  static void skip(XMLStreamReader xml) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild(xml) ? 1 : -1;
    }
  }

  /** Returns an attribute of the current element, or an empty string. */
  static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  /** Reads a boolean of XML Schema. */
  static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }

  private ZipArchiveEntry entry(String part) throws IOException {
    ZipArchiveEntry entry = entries.get(part);
    if (entry == null) {
      throw new IOException("no part " + part);
    }
    return entry;
  }

  /** Part names are URI paths in which letter case does not count. */
  private static String resolve(String folder, String target) {
    String path = target.replace('\\', '/').replaceAll("%(?!\\p{XDigit}{2})", "%25");
    path = URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps).toLowerCase(Locale.ROOT);
  }
}
