package org.netlife.data;

import java.util.Arrays;

/**
 * The delivery of one link from all its rows: the mean over the channels, of the mean on each. A
 * channel on which the link has no row delivers nothing. A row with no channel counts on each.
 */
final class MeanDelivery {
  private static final double[] NO_CHANNELS = {};
  private static final int STRIDE = 3;

  private double sum;
  private int rows;

  /**
   * For each channel that the link has a row on: its index, the sum of its rows, and their count.
   */
  private double[] byChannel = NO_CHANNELS;

  void addOnAll(double delivery) {
    sum += delivery;
    rows++;
  }

  void add(double delivery, int channel) {
    int at = 0;
    while (at < byChannel.length && byChannel[at] != channel) {
      at += STRIDE;
    }
    if (at == byChannel.length) {
      byChannel = Arrays.copyOf(byChannel, at + STRIDE);
      byChannel[at] = channel;
    }
    byChannel[at + 1] += delivery;
    byChannel[at + 2]++;
  }

  /** {@code channels} is the number on which the file has any row. */
  double over(int channels) {
    double elsewhere = rows == 0 ? 0 : sum / rows;
    if (byChannel.length == 0) {
      return elsewhere;
    }
    int silent = channels - byChannel.length / STRIDE;
    double total = elsewhere * silent;
    for (int at = 0; at < byChannel.length; at += STRIDE) {
      total += (byChannel[at + 1] + sum) / (byChannel[at + 2] + rows);
    }
    return Math.min(1, total / channels);
  }
}
