package org.netlife.dsl.layout;

import java.util.ArrayList;
import java.util.List;
import org.netlife.data.Site;
import org.netlife.solver.Position;

/** The layouts that need no file. Their members are numbered from 1. */
public final class Layouts {
  private Layouts() {}

  /** Draws x and then y for each member, so that a larger count keeps the earlier members. */
  public static List<Site> random(int count, double width, double height, long seed) {
    SplitMix draws = SplitMix.forPositions(seed);
    List<Site> sites = new ArrayList<>();
    while (sites.size() < count) {
      add(sites, draws.between(0, width), draws.between(0, height));
    }
    return sites;
  }

  public static List<Site> grid(int columns, int rows, double spacing) {
    List<Site> sites = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        add(sites, column * spacing, row * spacing);
      }
    }
    return sites;
  }

  private static void add(List<Site> sites, double x, double y) {
    String id = Integer.toString(sites.size() + 1);
    sites.add(new Site(id, Position.of(x, y), null, 0));
  }
}
