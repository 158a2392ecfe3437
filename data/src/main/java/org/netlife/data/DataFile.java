package org.netlife.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.format.UnreadFormats;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.FileWarnings;
import org.netlife.data.sheet.Source;
import org.netlife.data.text.TextFile;

/** A data file's text, as one statement of the model reads it. */
public final class DataFile {
  private final TextFile content;
  private final FileSettings settings;
  private final Source source;

  public DataFile(TextFile content, FileSettings settings) throws InputException {
    this.content = content;
    this.settings = settings;
    FileWarnings warnings = new FileWarnings();
    source =
        new Source(
            CodeFence.inside(content.text(), warnings),
            settings.columns(),
            settings.part(),
            warnings);
  }

  public static DataFile read(Path path, FileSettings settings) throws InputException {
    // A pipe or a device could keep the reader waiting for ever.
    if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
      throw new InputException(Code.UNREADABLE_FILE, "This is not an ordinary file.");
    }
    byte[] bytes = unpacked(TextFile.bytes(path, Limit.DATA_FILE_SIZE));
    UnreadFormats.refuseIfBinary(bytes);
    return new DataFile(TextFile.decode(bytes), settings);
  }

  public FileWarnings warnings() {
    return source.warnings();
  }

  /** The same text, read for another statement. */
  DataFile with(FileSettings others) throws InputException {
    return new DataFile(content, others);
  }

  FileSettings settings() {
    return settings;
  }

  Source source() {
    return source;
  }

  /** Whether its encoding was taken as Windows-1252, only because it is none of the others. */
  boolean isEncodingGuessed() {
    return content.guessed();
  }

  private static byte[] unpacked(byte[] bytes) throws InputException {
    if (bytes.length < 2 || bytes[0] != 0x1F || bytes[1] != (byte) 0x8B) {
      return bytes;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      byte[] plain = in.readNBytes(Limit.DATA_FILE_SIZE.most() + 1);
      Limit.DATA_FILE_SIZE.require(plain.length);
      return plain;
    } catch (IOException e) {
      throw DataFaults.bad("The gzip file is damaged or cut short.");
    }
  }
}
