package io.github.simptrans.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Spells measurements to the digits that they have, and sums them up. */
final class Figures {
  private Figures() {}

  static String time(double seconds) {
    return scaled(seconds * 1e9, "ns", "µs", "ms", "s");
  }

  static String bytes(double bytes) {
    return scaled(bytes, "B", "kB", "MB", "GB");
  }

  private static String scaled(double value, String... units) {
    int unit = 0;
    double rest = value;
    for (; rest >= 999.5 && unit < units.length - 1; unit++) {
      rest /= 1000;
    }
    return digits(rest, 3) + " " + units[unit];
  }

  static String ratio(double ratio) {
    return digits(ratio, 2) + "×";
  }

  static String digits(double value, int significant) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(significant));
    int decimals = Math.max(0, significant - rounded.precision() + rounded.scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /** The slope of the least-squares line through the points on log-log axes. */
  static double exponent(Map<Integer, Double> points) {
    double meanX = points.keySet().stream().mapToDouble(Math::log).average().orElseThrow();
    double covariance = 0;
    double variance = 0;
    for (Map.Entry<Integer, Double> point : points.entrySet()) {
      double x = Math.log(point.getKey()) - meanX;
      covariance += x * Math.log(point.getValue());
      variance += x * x;
    }
    return covariance / variance;
  }
}
