package dev.clir.retrieval.collection.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Formats a workbook's cells as Excel displays them (ECMA-376, 18.8.30 and 22.9.2.19). */
final class XlsxCells {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general");
  private static final MathContext EXCEL_PRECISION = new MathContext(15);
  private static final int LAST_DAY = 2_958_465;

  private XlsxCells() {}

  static String text(@Nullable Cell cell, boolean from1904) {
    if (cell == null || cell.getValue() == null || cell.getType() == CellType.ERROR) {
      return "";
    } else if (cell.getValue() instanceof BigDecimal number) {
      return number(
          number,
          Objects.requireNonNullElse(cell.getDataFormatId(), 0),
          Objects.toString(cell.getDataFormatString(), ""),
          from1904);
    }
    return ESCAPE
        .matcher(cell.getValue().toString())
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static String number(BigDecimal number, int formatId, String format, boolean from1904) {
    if (Math.abs(number.scale()) > 100) {
      return number.toString();
    }
    String code = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean date =
        code.contains("y")
            || code.contains("d")
            || (formatId >= 14 && formatId <= 17)
            || formatId == 22
            || (formatId >= 27 && formatId <= 36) // the East Asian built-in formats
            || (formatId >= 50 && formatId <= 58);
    double days = number.doubleValue();
    if (date && days >= 0 && days <= LAST_DAY) {
      return date(days, code, from1904);
    }
    String plain =
        (number.scale() > 0 ? number.round(EXCEL_PRECISION) : number)
            .stripTrailingZeros()
            .toPlainString();
    return code.matches("0+") && plain.matches("\\d+")
        ? "0".repeat(Math.max(0, code.length() - plain.length())) + plain
        : plain;
  }

  private static String date(double days, String code, boolean from1904) {
    // Excel counts a 29 February 1900, so its later day numbers are one too high.
    LocalDate epoch =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
    LocalDateTime time = epoch.atStartOfDay().plusSeconds(Math.round(days * 86_400));
    String day = time.toLocalDate().toString();
    if (code.contains("y") && !code.contains("d")) {
      return day.substring(0, code.contains("m") ? 7 : 4);
    }
    return time.toLocalTime().equals(LocalTime.MIDNIGHT) ? day : day + " " + time.toLocalTime();
  }
}
