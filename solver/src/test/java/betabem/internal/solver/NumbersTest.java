package betabem.internal.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @Test
  void roundingAgreesWithExactArithmeticAtEverySize() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double x = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
      BigDecimal exact = new BigDecimal(x);
      BigDecimal printed = new BigDecimal(Numbers.significant(x, 10));
      assertEquals(0, exact.round(new MathContext(10)).compareTo(printed), x + " " + printed);
      if (Math.abs(x) < 1e4 || Math.abs(x) > 1e9) {
        assertEquals(exact.setScale(6, RoundingMode.HALF_UP).toPlainString(), Numbers.fixed(x, 6));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,0",
    "1,1.000,1",
    "9.99996,10.00,9.99996",
    "-0.00012,-0.0001200,-0.00012",
    "1e-6,1.000e-6,1e-6",
    "123456,123500,123456",
    "0.30000000000000004,0.3000,0.3",
    "2e23,2.000e23,2e23"
  })
  void carriesAndExponentsAreSpelledPlainly(double x, String fourDigits, String plain) {
    assertEquals(fourDigits, Numbers.significant(x, 4));
    assertEquals(plain, Numbers.plain(x));
  }

  @Test
  void boundIsRoundedUpByAtMostOneInItsSecondDigit() {
    Random random = new Random(2);
    for (int i = 0; i < 20_000; i++) {
      double x = Math.pow(10, random.nextDouble(-25, 3));
      double printed = Double.parseDouble(Numbers.roundedUp(x));
      assertTrue(printed >= x && printed <= 1.1 * x, x + " " + printed);
    }
    assertEquals("3.2e-7", Numbers.roundedUp(3.2e-7));
    assertEquals("3.3e-7", Numbers.roundedUp(Math.nextUp(3.2e-7)));
    assertEquals("1.0e-6", Numbers.roundedUp(9.91e-7));
  }

  @Test
  void messagesRoundANumberAsItWasTypedAndSeldomUseAnExponent() {
    assertEquals("1.01", Require.brief(1.005));
    assertEquals("0.000001", Require.brief(1e-6));
    assertEquals("-2.5e-7", Require.brief(-2.5e-7));
    assertEquals("123000", Require.brief(123456));
    assertEquals("1.23e+12", Require.brief(1.234e12));
  }
}
