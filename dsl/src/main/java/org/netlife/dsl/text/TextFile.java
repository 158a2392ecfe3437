package org.netlife.dsl.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.diagnostic.InputException;
import org.netlife.dsl.diagnostic.Limit;

/**
 * A file in UTF-8, in UTF-16 with a byte-order mark, or in Windows-1252.
 *
 * @param text without the byte-order mark
 * @param guessed whether it was taken as Windows-1252, only because it is none of the others
 */
public record TextFile(String text, boolean guessed) {
  private static final String REMEDY = " Save it as plain text in UTF-8.";

  public static TextFile read(Path file) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(Code.UNREADABLE_FILE, "This is a folder, not a file.");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(Limit.FILE_SIZE.most() + 1);
    } catch (NoSuchFileException e) {
      throw new InputException(Code.UNREADABLE_FILE, "There is no such file.");
    } catch (AccessDeniedException e) {
      throw new InputException(Code.UNREADABLE_FILE, "Permission to read the file is denied.");
    } catch (IOException e) {
      String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
      throw new InputException(Code.UNREADABLE_FILE, "The file cannot be read: " + reason + ".");
    }
    Limit.FILE_SIZE.require(bytes.length);
    return decode(bytes);
  }

  private static TextFile decode(byte[] bytes) throws InputException {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      throw new InputException(Code.BAD_ENCODING, "The file is in UTF-32." + REMEDY);
    }
    boolean wide = startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF);
    Charset charset = wide ? UTF_16 : UTF_8;
    String text;
    boolean guessed = false;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (wide || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
        throw new InputException(
            Code.BAD_ENCODING,
            "The file's byte-order mark says %s, but its bytes break that encoding.%s"
                .formatted(charset, REMEDY));
      }
      text = new String(bytes, Charset.forName("windows-1252"));
      guessed = true;
    }
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          Code.BAD_ENCODING,
          "The file holds zero bytes: it is binary, or UTF-16 with no byte-order mark." + REMEDY);
    }
    return new TextFile(text.startsWith("\uFEFF") ? text.substring(1) : text, guessed);
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
