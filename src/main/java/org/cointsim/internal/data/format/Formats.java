package org.cointsim.internal.data.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.cointsim.InvalidInputException;

/** Tells a file's format by its first bytes, and turns any damage into a message. */
public final class Formats {
  private static final int HEAD = 1000;
  private static final String FROM_R = "save it as CSV, as R does with write.csv(";

  /** The first bytes of a format that is not read, its name, and how to convert it. */
  private static final List<List<String>> OTHERS =
      List.of(
          List.of(
              "PAR1\\x15|PAR1PAR1",
              "a Parquet file",
              "save it as CSV, as pandas does with read_parquet(FILE).to_csv(NEW)"),
          List.of(
              "ARROW1\\x00",
              "an Arrow or Feather file",
              "save it as CSV, as pandas does with read_feather(FILE).to_csv(NEW)"),
          List.of("\\$FL[23]@", "an SPSS file", FROM_R + "haven::read_sav(FILE), NEW)"),
          List.of("\\x00{12}\\xC2\\xEA", "a SAS file", FROM_R + "haven::read_sas(FILE), NEW)"),
          List.of("(RDX[23]\\n)?X\\n\\x00\\x00", "an R data file", FROM_R + "DATA, NEW)"),
          List.of("gretl-purebin", "a binary gretl file", "save it from gretl as gdt or CSV"),
          List.of(
              "[\\x66-\\x6E][\\x01\\x02]\\x01",
              "a file of Stata 7 or earlier",
              "save it again from Stata, or as CSV"),
          List.of(
              "\\x09[\\x00\\x02\\x04][\\x04\\x06]\\x00\\x00",
              "a worksheet of Excel 4 or earlier",
              "save it as xlsx or CSV"),
          List.of(
              "BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF|\\x1F\\x8B",
              "packed by bzip2, xz, zstd, 7z, or twice by gzip",
              "unpack it"),
          List.of(
              "(?i)(\\xEF\\xBB\\xBF)?\\s*<(\\?xml|!doctype|html|table[ >]\\s*[<a-z])",
              "a web page or XML",
              "download it as CSV, or open it in a spreadsheet and save it as xlsx"),
          List.of(
              "\\s*(\\[\\s*)?\\{\\s*\"",
              "JSON",
              "download it as CSV, or save it as pandas does with read_json(FILE).to_csv(NEW)"));

  private Formats() {}

  /**
   * The bytes, unpacked if they are gzip. They are counted first, so that too many cost no memory.
   */
  public static byte[] unpacked(byte[] bytes, String name) {
    if (bytes.length < 2 || bytes[0] != 0x1F || bytes[1] != (byte) 0x8B) {
      return bytes;
    }
    byte[] chunk = new byte[1 << 16];
    try (InputStream counted = new GZIPInputStream(new ByteArrayInputStream(bytes), chunk.length);
        InputStream kept = new GZIPInputStream(new ByteArrayInputStream(bytes), chunk.length)) {
      long size = 0;
      for (int read = 0; read >= 0; read = counted.read(chunk)) {
        size += read;
        Limits.requireUnpacked(name, size);
      }
      Limits.requireMemory(name, size + size / 2, "cut the file down");
      byte[] unpacked = new byte[(int) size];
      kept.readNBytes(unpacked, 0, unpacked.length);
      return unpacked;
    } catch (IOException e) {
      throw new InvalidInputException(
          name + " is a gzip file that is cut short or damaged; download it again", e);
    }
  }

  /**
   * Hands the sheets of a file to a reader, or returns nothing if the file may be plain text.
   *
   * @throws InvalidInputException if it is damaged, or of a format that is not read
   */
  public static <T> Optional<T> open(byte[] bytes, String name, Reader<T> reader) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
    if (isPlainText(head)) {
      return Optional.empty();
    }
    Predicate<String> starts = pattern -> Pattern.compile(pattern).matcher(head).lookingAt();
    String damage = "";
    try {
      if (starts.test("PK\\x03\\x04")) {
        damage =
            "a zip archive but not a readable xlsx workbook; unpack it, or save it again as xlsx or CSV";
        return Optional.of(Xlsx.read(bytes, name, reader));
      }
      if (starts.test("\\xD0\\xCF\\x11\\xE0")) {
        damage =
            "not a readable workbook of Excel 97 or later: it is older, damaged, or has a password; save it as plain xlsx or CSV";
        return Optional.of(reader.read(new Xls(CompoundFile.stream(bytes, "Workbook")).sheets()));
      }
      if (starts.test("<stata_dta>|[\\x6F-\\x73][\\x01\\x02]\\x01")) {
        damage =
            "a Stata file that is cut short or damaged, or newer than format 119; save it again, or as CSV";
        return Optional.of(reader.read(List.of(new Sheet("", true, new Stata(bytes, name)))));
      }
      if (starts.test("(?s)[^,;]{0,5}(<.*)?<gretldata")) {
        damage = "a gretl file that is cut short or damaged; save it again, or as CSV";
        return Optional.of(reader.read(List.of(new Sheet("", true, new Gretl(bytes, name)))));
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(name + " is " + damage, e);
    }
    for (List<String> other : OTHERS) {
      if (starts.test(other.get(0))) {
        throw new InvalidInputException(
            name + " is " + other.get(1) + ", which cannot be read; " + other.get(2));
      }
    }
    return Optional.empty();
  }

  /**
   * Most files have no markup and no control codes, and need not wait for the patterns to compile.
   */
  private static boolean isPlainText(String head) {
    for (int i = 0; i < head.length(); i++) {
      char c = head.charAt(i);
      if (c < '\t' || (c > '\r' && c < ' ') || c == '<' || c == '{') {
        return false;
      }
    }
    return true;
  }

  /**
   * Makes something of a file's sheets.
   *
   * @param <T> what it makes
   */
  @FunctionalInterface
  public interface Reader<T> {
    /** Reads those that it needs. */
    T read(List<Sheet> sheets) throws IOException;
  }
}
