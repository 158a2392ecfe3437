package org.netlife.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Tells contents apart. Times would not do: a checkout changes them, and a copy may keep them. */
final class Digest {
  private Digest() {}

  /** Something else than a digest if this is no readable file. */
  static String ofFile(Path file) {
    if (!Files.isRegularFile(file)) {
      return "absent";
    }
    MessageDigest digest = sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      return "unreadable";
    }
  }

  /** Of a jar, or of the folder of classes that stands for one in a reactor. */
  static String ofTree(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root.toRealPath())) {
      return ofText(files.sorted().map(Digest::ofFile).toList().toString());
    }
  }

  static String ofText(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
