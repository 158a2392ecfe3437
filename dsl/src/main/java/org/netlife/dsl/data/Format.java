package org.netlife.dsl.data;

import org.netlife.dsl.diagnostic.InputException;

/** A kind of data file. */
interface Format {
  /** The links, if the file is only a list of those. */
  Sheet nodes() throws InputException;

  Sheet links() throws InputException;
}
