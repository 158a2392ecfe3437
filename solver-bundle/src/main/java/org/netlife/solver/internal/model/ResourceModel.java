package org.netlife.solver.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Problem;
import org.netlife.solver.Radio;
import org.netlife.solver.Session;

/**
 * What the nodes can give. A {@link LinkModel} says what a bit takes from them.
 *
 * <p>Each node has its energy and its airtime as resources, and a third where any radio has a duty
 * limit. Arrays of loads and of dual prices are indexed by resource, and a node's energy has the
 * node's own index. Loads are those of the flows at level 1. A plan of value V fits if {@code V *
 * (load + fixedLoad) <= capacity} for each resource that is used up, and {@code load <= capacity}
 * for each that {@linkplain #isRate is a rate}.
 */
public final class ResourceModel {
  /** Rounding may take a load this far past its capacity. Replay allows more. */
  public static final double FULL = 1 + 1e-9;

  /** A resource with less than this fraction left is used up. Replay allows less. */
  public static final double EMPTY = 4e-9;

  public final int nodes;

  /** By resource: its capacity before anything was drawn, by which it is measured. */
  private final double[] size;

  private final double[] capacity;
  private final double[] fixedLoad;

  /** By node: the devices that it stands for, which are several only in a coarse network. */
  private final List<List<Node>> members;

  private final int[] memberCounts;
  private final Radio[] radios;
  private final boolean[] leaf;
  private final boolean timeIsGiven;

  ResourceModel(Problem problem) {
    this(
        problem.network().nodes().stream().map(List::of).toList(),
        problem.duration().isPresent(),
        problem.network().nodes().stream().anyMatch(node -> Double.isFinite(node.radio().duty())));
    Network network = problem.network();
    double time = GoalModel.horizon(problem);
    // Fair lifetimes are only asked for where no rate can be the limit, and only sources rest.
    boolean fairLifetimes = problem.goal() == Problem.Goal.FAIR_LIFETIMES;
    for (int index = 0; index < nodes; index++) {
      Node node = network.nodes().get(index);
      double resting = node.isMains() || fairLifetimes ? 0 : network.restingPower(node) * time;
      size[index] = node.battery();
      capacity[index] = timeIsGiven ? Math.max(0, node.battery() - resting) : node.battery();
      fixedLoad[index] = timeIsGiven ? 0 : resting;
      if (!fairLifetimes) {
        limit(airtimeOf(index), node.radio().airtimeLimit() * time);
      }
      if (!fairLifetimes && hasDutyLimits()) {
        limit(dutyOf(index), node.radio().duty() * time);
      }
    }
    for (Session session :
        GoalModel.hasOneLevel(problem) ? problem.sessions() : List.<Session>of()) {
      double sensing = session.sensingPerBit() * GoalModel.bits(problem, session);
      session.sources().stream()
          .filter(source -> !source.isMains())
          .forEach(source -> fixedLoad[network.indexOf(source)] += sensing);
    }
  }

  /** With empty batteries, and no limit on any rate. */
  private ResourceModel(List<List<Node>> members, boolean timeIsGiven, boolean hasDutyLimits) {
    this.members = members;
    this.timeIsGiven = timeIsGiven;
    nodes = members.size();
    size = new double[(hasDutyLimits ? 3 : 2) * nodes];
    Arrays.fill(size, nodes, size.length, Double.POSITIVE_INFINITY);
    capacity = size.clone();
    fixedLoad = new double[size.length];
    radios = members.stream().map(group -> group.get(0).radio()).toArray(Radio[]::new);
    memberCounts = members.stream().mapToInt(List::size).toArray();
    leaf = new boolean[nodes];
    IntStream.range(0, nodes)
        .forEach(node -> leaf[node] = members.get(node).stream().anyMatch(Node::isLeaf));
  }

  private ResourceModel(ResourceModel original) {
    nodes = original.nodes;
    size = original.size.clone();
    capacity = original.capacity.clone();
    fixedLoad = original.fixedLoad;
    members = original.members;
    memberCounts = original.memberCounts;
    radios = original.radios;
    leaf = original.leaf;
    timeIsGiven = original.timeIsGiven;
  }

  /**
   * What the source pays for a bit of the session whatever its route, unless that is a fixed load.
   *
   * @param keepsAwake whether under fair lifetimes this is the flow that the source rests for
   */
  static double sourceCost(Problem problem, Session session, Node source, boolean keepsAwake) {
    if (source.isMains() || GoalModel.hasOneLevel(problem)) {
      return 0;
    }
    boolean rests = keepsAwake && problem.goal() == Problem.Goal.FAIR_LIFETIMES;
    return session.sensingPerBit()
        + (rests ? problem.network().restingPower(source) / session.rate() : 0);
  }

  /** Without the rates that these loads, the most that the traffic could bring, cannot fill. */
  ResourceModel withoutAmpleRates(double[] most) {
    ResourceModel fewer = new ResourceModel(this);
    all()
        .filter(resource -> isRate(resource) && capacity[resource] >= most[resource])
        .forEach(resource -> fewer.limit(resource, Double.POSITIVE_INFINITY));
    return fewer;
  }

  /** One node for each group, with the batteries of all its members and no limit on any rate. */
  ResourceModel merged(List<int[]> groups) {
    ResourceModel coarse =
        new ResourceModel(
            groups.stream()
                .map(
                    group ->
                        Arrays.stream(group).mapToObj(members::get).flatMap(List::stream).toList())
                .toList(),
            timeIsGiven,
            false);
    for (int group = 0; group < coarse.nodes; group++) {
      for (int node : groups.get(group)) {
        coarse.size[group] += size[node];
        coarse.capacity[group] += capacity[node];
        coarse.fixedLoad[group] += fixedLoad[node];
      }
    }
    return coarse;
  }

  /** What is left after these loads have been drawn so many times. */
  ResourceModel after(double[] loads, double times) {
    ResourceModel left = new ResourceModel(this);
    Arrays.setAll(left.capacity, resource -> capacity[resource] - loads[resource] * times);
    return left;
  }

  public int count() {
    return size.length;
  }

  public IntStream all() {
    return IntStream.range(0, count());
  }

  public int airtimeOf(int node) {
    return nodes + node;
  }

  public boolean hasDutyLimits() {
    return size.length > 2 * nodes;
  }

  /** Only where there {@linkplain #hasDutyLimits() are duty limits}. */
  int dutyOf(int node) {
    return 2 * nodes + node;
  }

  public int nodeOf(int resource) {
    return resource % nodes;
  }

  public boolean isEnergy(int resource) {
    return resource < nodes;
  }

  /** Whether it is renewed for as long as the plan runs, as airtime is unless the time is given. */
  public boolean isRate(int resource) {
    return !timeIsGiven && !isEnergy(resource);
  }

  public boolean isLimited(int resource) {
    return capacity[resource] < Double.POSITIVE_INFINITY;
  }

  public double capacity(int resource) {
    return capacity[resource];
  }

  /** What is drawn whatever the routes: resting and sensing, where all flows have one level. */
  public double fixedLoad(int resource) {
    return fixedLoad[resource];
  }

  public double[] fixedLoads() {
    return fixedLoad.clone();
  }

  /** What the resource gives in all to a plan of this value, by which it is measured. */
  public double size(int resource, double value) {
    return isRate(resource) ? size[resource] * value : size[resource];
  }

  /** With {@link #stock}, every constraint reads {@code V * (load + netFixedLoad) <= stock}. */
  public double netFixedLoad(int resource) {
    return isRate(resource) && isLimited(resource) ? -capacity[resource] : fixedLoad[resource];
  }

  public double stock(int resource) {
    return isRate(resource) ? 0 : capacity[resource];
  }

  /** The highest value that these loads allow: 0 if they are above a rate. */
  public double value(double[] loads) {
    double value = Double.POSITIVE_INFINITY;
    for (int resource = 0; resource < loads.length; resource++) {
      value = Math.min(value, value(resource, loads[resource]));
    }
    return value;
  }

  public double value(int resource, double load) {
    if (isRate(resource)) {
      return load <= capacity[resource] * FULL ? Double.POSITIVE_INFINITY : 0;
    }
    double drain = load + fixedLoad[resource];
    return drain > 0 ? capacity[resource] / drain : Double.POSITIVE_INFINITY;
  }

  public boolean idles() {
    return Arrays.stream(fixedLoad).anyMatch(load -> load > 0);
  }

  public boolean forwards(int node) {
    return !leaf[node];
  }

  /** In a coarse network, that of the first member. */
  Radio radio(int node) {
    return radios[node];
  }

  int members(int node) {
    return memberCounts[node];
  }

  /** Of a radio that goes by the bit. In a coarse network, the mean of the members. */
  double receiveCost(int node) {
    double sum = 0;
    for (Node member : members.get(node)) {
      sum += member.radio().receiveCost();
    }
    return sum / members(node);
  }

  private void limit(int resource, double amount) {
    size[resource] = amount;
    capacity[resource] = amount;
  }
}
