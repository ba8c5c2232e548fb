package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          beta --d-w NaN --r-w 0.2 --cl-r 1 --cr-r 1              | --d-w.*NaN.*finite
          beta --infinite --cl-r Infinity --cr-r 1                | --cl-r.*Infinity.*finite
          beta --infinite --cl-r 1e999 --cr-r 1                   | --cl-r.*999.*1e100
          beta --infinite --cl-r 0,5 --cr-r 1                     | 0,5.*decimal point
          beta --infinite --cl-r -1.5 --cr-r 1                    | -1.5
          beta --d-w 0.5 --r-w -0.2 --cl-r 1 --cr-r 1             | -0.2
          beta --d-w 0.1 --r-w 0.2 --cl-r 1 --cr-r 1              | hole.*left
          beta --d-w 1.9 --r-w 0.2 --cl-r 1 --cr-r 1              | hole.*right
          beta --h-w 0.1 --d-w 1 --r-w 0.2 --cl-r 1 --cr-r 1      | hole.*top
          beta --d-w 0.5 --r-w 0.2 --cl-r 1.5 --cr-r 1            | left.*edge
          beta --d-w 0.5 --r-w 0.2 --cl-r 1 --cr-r 7              | right.*edge
          beta --infinite --cl-r 1 --cr-r 1 --tolerance 0         | tolerance is 0.*1e-12 to 0.1
          beta --infinite --d-w 1 --cl-r 1 --cr-r 1               | --d-w does not apply
          beta --width 40 --cl-r 1                                | --cl-r does not apply
          beta --d-w 0.5 --cl-r 1                                 | missing --r-w, --cr-r
          beta --infinite --cl-r 1 --cl-r 2                       | --cl-r.*only once
          beta --width -40 --offset 9 --diameter 2 --c-left 1 --c-right 1 --stress 1 | width.*-40
          beta --width 40 --offset 9 --diameter 2 --c-left 1 --c-right 1 | missing --stress
          tables --d-w 0.5,NaN                                    | --d-w.*NaN.*finite
          tables --cl-r 1,-2                                      | cL/r is -2.*0 or more
          tables --d-w 0,5                                        | d/W is 5.*from 0 to 2
          tables --r-w 0                                          | r/W is 0.*positive
          tables --h-w -4                                         | H/W is -4.*positive
          tables --h-w 0.2                                        | r/W is 0.2.*top and bottom
          tables --tolerance -1e-6                                | 1e-12 to 0.1
          tables --threads 0                                      | threads is 0.*from 1 to
          tables --cl-r 0:1e-12:1                                 | 1000000000001 values.*limit
          tables --cl-r 0:1e-4:1                                  | 10001 values.*limit is 1000
          tables --cl-r 1:1:999 --cr-r 1:1:999                    | 39920040 points.*limit
          tables --d-w 0:0.01:2 --r-w 0.01:0.01:1 --cl-r 1 --cr-r 1 | 20100 pairs.*limit
          tables --tolerence 1e-8                                 | --tolerence.*--tolerance
          tabels                                                  | tabels.*tables
          """)
  void badValueIsNamedAndAnOldFileSurvives(String line, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("old.csv"), "old");
    assertRefused(Run.of(line, "--out", file), message);
    assertEquals("old", Files.readString(file));
  }

  /** With JSON asked for, an empty standard output shows that the check came before the work. */
  @ParameterizedTest
  @CsvSource({
    "tables, none/a.out, folder.*none does not exist",
    "tables, a.txt, a.txt.*out.*csv.*json.*xlsx",
    "beta --infinite --cl-r 1 --cr-r 1, none/a.csv, folder.*none does not exist",
    "beta --infinite --cl-r 1 --cr-r 1, a.out, a.out.*csv.*json.*xlsx"
  })
  void badDestinationIsRefusedBeforeSolving(String line, String name, String message) {
    assertRefused(Run.of(line, "--json", "--out", folder.resolve(name)), message);
  }

  private static void assertRefused(Run run, String message) {
    assertEquals(new Run(2, "", run.err()), run);
    assertTrue(run.err().matches("(?s)betabem: .*" + message + ".*"), run.err());
    assertFalse(run.err().contains("Exception") || run.err().contains("\tat "), run.err());
  }
}
