package org.netlife.dsl.ide.edit;

import java.util.ArrayList;
import java.util.List;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.TextEdit;

/** A whole statement to start from. Its fields stand between backquotes. */
record Template(String title, String pattern) {
  static final List<Template> ALL =
      List.of(
          new Template(
              "a whole model",
              """
              network `Field` {
                  radio {
                      transmit 50 nJ/bit + 10 pJ/bit * distance^2
                      receive 50 nJ/bit
                  }
                  node base at (50, 50) mains
                  nodes motes random `20` in 100 m by 100 m seed 1 battery `2500 mAh` at 3 V
              }

              session readings gather from motes to base rate `32 B` every `10 s`

              objective first_failure { maximize lifetime }\
              """),
          new Template(
              "cost grows with distance",
              """
              radio {
                  transmit `50 nJ/bit` + `10 pJ/bit` * distance^`2`
                  receive `50 nJ/bit`
              }\
              """),
          new Template(
              "from a data sheet",
              """
              radio {
                  transmit `17.4 mA` at 3 V
                  receive `18.8 mA` at 3 V
                  idle `20 uA` at 3 V
                  bitrate `250 kbit/s`
                  range `30 m`
              }\
              """),
          new Template(
              "by the packet",
              """
              radio {
                  voltage `3 V`
                  transmit `36.5 uC`/packet + `0.345 uC`/B
                  receive `38.3 uC`/packet + `0.244 uC`/B
                  header `28 B`
                  acknowledged
                  idle `3 uA`
                  range `30 m`
              }\
              """),
          new Template(
              "a TSCH mote",
              "radio using tsch {\n    mac tsch(slotframe = `101`)\n    range `30 m`\n}"),
          new Template(
              "a LoRaWAN device",
              "radio using lorawan {\n    mac lora(spreading = `7 .. 12`)\n    duty `1%`\n}"),
          new Template("LoRa", "mac lora(spreading = `12`, bandwidth = `125 kHz`)"),
          new Template("low-power listening", "mac lpl(interval = `100 ms`, check = `17.3 uJ`)"),
          new Template(
              "ready-made", "radio using `CC2420` {\n    pathloss `40 dB` at 1 m exponent `3`\n}"),
          new Template("from a file", "links `name` from \"`links.csv`\""),
          new Template("a named value", "param `name` = `1`"),
          new Template(
              "sweep and repeat",
              "study {\n    sweep `name` = `1, 2, 5`\n    repeat `draw` = 1 .. `30`\n}"),
          new Template("on a battery", "node `name` at (`0`, `0`) battery `2500 mAh` at `3 V`"),
          new Template("on mains", "node `name` at (`0`, `0`) mains"),
          new Template("at random", "nodes `name` random `50` in `100 m` by `100 m` seed `1`"),
          new Template("on a grid", "nodes `name` grid `5` by `5` spacing `10 m`"),
          new Template("from a file", "nodes `name` from \"`positions.csv`\""),
          new Template("both ways", "link `a` <-> `b`"),
          new Template("a power level", "level `17.4 mA` at `3 V` reaches `30 m`"),
          new Template(
              "many to one",
              "session `name` gather from `sources` to `sink` rate `32 B` every `10 s`"),
          new Template("one to one", "session `name` unicast from `a` to `b` rate `1 kbit/s`"),
          new Template(
              "one to all", "session `name` broadcast from `source` rate `32 B` every `10 s`"),
          new Template(
              "one to many",
              "session `name` multicast from `source` to `targets` rate `32 B` every `10 s`"),
          new Template("time to first failure", "objective `name` {\n    maximize lifetime\n}"),
          new Template("fair lifetimes", "objective `name` {\n    maximize fair lifetimes\n}"),
          new Template("fair rates", "objective `name` {\n    maximize fair rates for `1 year`\n}"),
          new Template("a least lifetime", "expect lifetime >= `1 year`"));

  String keyword() {
    return pattern.substring(0, pattern.indexOf(' '));
  }

  /** {@code newLine} is a line end and the indent of the first line. */
  Proposal propose(Region replaced, String newLine) {
    StringBuilder text = new StringBuilder();
    List<Region> fields = new ArrayList<>();
    String[] pieces = pattern.replace("\n", newLine).split("`", -1);
    for (int i = 0; i < pieces.length; i++) {
      if (i % 2 == 1) {
        fields.add(new Region(text.length(), text.length() + pieces[i].length()));
      }
      text.append(pieces[i]);
    }
    return new Proposal(
        Proposal.Kind.TEMPLATE,
        keyword() + ": " + title,
        pattern.replace("`", ""),
        new TextEdit(replaced, text.toString()),
        fields);
  }
}
