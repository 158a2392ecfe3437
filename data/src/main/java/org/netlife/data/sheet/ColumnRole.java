package org.netlife.data.sheet;

import java.util.List;
import java.util.Locale;

/** What a column can hold, with the titles that say so. Of two titles, the earlier wins. */
public enum ColumnRole {
  ID("id nodeid node name mote moteid mac label deviceid sensorid networkaddress uid"),
  X("x posx xpos xcoord coordx positionx xcoordinate easting"),
  Y("y posy ypos ycoord coordy positiony ycoordinate northing"),
  Z("z posz zpos zcoord coordz positionz zcoordinate"),
  LAT("lat latitude"),
  LON("lon lng long longitude"),
  BATTERY("battery energy initialenergy"),
  /** No title says this: only a model can, since it makes a repeated id no mistake. */
  TIME(""),
  FROM("from src source sender tx transmitter node1"),
  TO("to dst dest destination target receiver rx node2"),
  DELIVERY("delivery deliveryratio pdr prr probability prob"),
  /** One minus the delivery. Only a model gives this role, since a loss may also be in dB. */
  LOSS("");

  public static final List<ColumnRole> OF_NODES = List.of(ID, X, Y, Z, LAT, LON, BATTERY, TIME);
  public static final List<ColumnRole> OF_LINKS = List.of(FROM, TO, DELIVERY, LOSS);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> stems;

  ColumnRole(String stems) {
    this.stems = stems.isEmpty() ? List.of() : List.of(stems.split(" ", -1));
  }

  /** As a model writes it after {@code columns}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<String> stems() {
    return stems;
  }
}
