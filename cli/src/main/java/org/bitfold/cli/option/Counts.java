package org.bitfold.cli.option;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitfold.cli.convert.UsageException;

/** Reads {@code 15,7,6}, {@code A=15,B=7}, fractions and decimals, as whole counts by name. */
public record Counts(Map<String, Long> byName, BigInteger scale) {
  private static final Pattern ITEM =
      Pattern.compile(
          "(?:(.+?)\\s*=\\s*)?(\\d{1,18}(?:\\.\\d{0,18})?|\\.\\d{1,18})(?:\\s*/\\s*(0*[1-9]\\d{0,17}))?");

  public static Counts parse(String text) {
    String[] items = text.strip().replaceFirst(",$", "").split(",", -1);
    Map<String, BigInteger[]> fractions = new LinkedHashMap<>();
    BigInteger scale = BigInteger.ONE;
    for (String item : items) {
      Matcher parts = ITEM.matcher(item.strip());
      UsageException.refuseIf(
          !parts.matches(), "'" + item.strip() + "' is not a count such as 15, A=15, 1/16 or 0.25");
      BigDecimal value = new BigDecimal(parts.group(2));
      BigInteger below =
          BigInteger.TEN
              .pow(value.scale())
              .multiply(new BigInteger(parts.group(3) == null ? "1" : parts.group(3)));
      BigInteger common = value.unscaledValue().gcd(below);
      below = below.divide(common);
      String name =
          parts.group(1) != null
              ? parts.group(1)
              : items.length <= 26
                  ? Character.toString('A' + fractions.size())
                  : "S" + (fractions.size() + 1);
      if (fractions.put(name, new BigInteger[] {value.unscaledValue().divide(common), below})
          != null) {
        throw new UsageException("the symbol '" + name + "' is given twice");
      }
      scale = scale.multiply(below).divide(scale.gcd(below));
    }
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Map.Entry<String, BigInteger[]> fraction : fractions.entrySet()) {
      BigInteger count = fraction.getValue()[0].multiply(scale).divide(fraction.getValue()[1]);
      counts.put(fraction.getKey(), count.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue());
    }
    return new Counts(counts, scale);
  }
}
