package org.netlife.data.sheet;

import java.util.Optional;
import org.netlife.data.diagnostic.InputException;

/** The reader of one file, in one of the formats. It yields text, and judges no role or number. */
public interface DataFormat {
  /**
   * The links that a file gives beside its nodes.
   *
   * @param description a sentence
   * @param range if they are just the perfect links of at most this many metres; else 0
   */
  record OwnLinks(String description, Kind kind, double range) {
    /** Where they come from, and whether a {@code links} statement could read them. */
    public enum Kind {
      LISTED,
      UNREADABLE,
      /** A simulator's radio medium that lists them. */
      MEDIUM,
      /** A medium in which they follow from the places. */
      DISK,
      UNREADABLE_MEDIUM
    }

    public static Optional<OwnLinks> listed(boolean any) {
      return any
          ? Optional.of(new OwnLinks("The file lists links too.", Kind.LISTED, 0))
          : Optional.empty();
    }

    public boolean ofMedium() {
      return kind != Kind.LISTED && kind != Kind.UNREADABLE;
    }

    public boolean readable() {
      return kind != Kind.UNREADABLE && kind != Kind.UNREADABLE_MEDIUM;
    }
  }

  /** As in "3 nodes from a table". */
  String name();

  /** Empty if the file lists only links, whose ends are then the nodes. */
  Optional<Sheet> nodes() throws InputException;

  Sheet links() throws InputException;

  /** Whether its nodes and its links are the same rows, so that the model must tell which. */
  default boolean isOneList() throws InputException {
    return false;
  }

  /** Whether it heeds {@link Source#part}. */
  default boolean hasParts() {
    return false;
  }

  /** Known once the nodes' rows have been read. */
  default Optional<OwnLinks> ownLinks() throws InputException {
    return Optional.empty();
  }
}
