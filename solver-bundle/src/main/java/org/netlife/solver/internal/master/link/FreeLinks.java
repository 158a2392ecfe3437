package org.netlife.solver.internal.master.link;

import java.util.Optional;
import org.netlife.solver.internal.graph.Links;
import org.netlife.solver.internal.graph.Transmissions;
import org.netlife.solver.internal.model.LinkModel;

/** Only the links that cost no battery anything. */
record FreeLinks(LinkModel all) implements Links {
  @Override
  public Optional<Transmissions> transmissions() {
    return all.links.transmissions();
  }

  @Override
  public Sweep sweep() {
    Sweep unfiltered = all.links.sweep();
    return new Sweep() {
      @Override
      public void close(int node) {
        unfiltered.close(node);
      }

      @Override
      public void sendersTo(int receiver, Visitor visitor) {
        unfiltered.sendersTo(
            receiver,
            (sender, cost) -> {
              if (all.isFree(sender, receiver, cost)) {
                visitor.visit(sender, cost);
              }
            });
      }

      @Override
      public void receiversOf(int sender, Visitor visitor) {
        unfiltered.receiversOf(
            sender,
            (receiver, cost) -> {
              if (all.isFree(sender, receiver, cost)) {
                visitor.visit(receiver, cost);
              }
            });
      }
    };
  }
}
