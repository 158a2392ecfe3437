package org.netlife.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Standard output or error. A reader such as {@code head} may leave early, and that is no fault.
 */
final class StandardStream extends OutputStream {
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private final OutputStream stream;
  private final String device;
  private volatile boolean abandoned;

  StandardStream(FileDescriptor descriptor, String device) {
    stream = new FileOutputStream(descriptor);
    this.device = device;
  }

  boolean isAbandoned() {
    return abandoned;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int start, int length) throws IOException {
    try {
      if (!abandoned) {
        stream.write(bytes, start, length);
      }
    } catch (IOException e) {
      abandoned = isPipe(e);
      if (!abandoned) {
        throw e;
      }
    }
  }

  /** Java gives no error number, and the message may be in any language. */
  private boolean isPipe(IOException failure) {
    try {
      int type = (Integer) Files.getAttribute(Path.of(device), "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException notUnix) {
      return String.valueOf(failure.getMessage()).contains("pipe");
    }
  }
}
