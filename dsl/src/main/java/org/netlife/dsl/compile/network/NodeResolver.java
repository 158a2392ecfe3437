package org.netlife.dsl.compile.network;

import static org.netlife.data.text.Words.quote;
import static org.netlife.dsl.net.NetPackage.Literals.LINK_IMPORT__TARGET;
import static org.netlife.dsl.net.NetPackage.Literals.NODE_REFERENCE__ID;
import static org.netlife.dsl.net.NetPackage.Literals.NODE_REFERENCE__TARGET;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.text.Spelling;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.NameSpace;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.context.Soundness.Block;
import org.netlife.dsl.net.FileLayout;
import org.netlife.dsl.net.LinkImport;
import org.netlife.dsl.net.NetworkBlock;
import org.netlife.dsl.net.NodeFamily;
import org.netlife.dsl.net.NodeGroup;
import org.netlife.dsl.net.NodeReference;
import org.netlife.dsl.net.NodeSet;
import org.netlife.dsl.net.Selection;

/**
 * Says which nodes a reference stands for, as their indices in the network. An empty answer means
 * that an error has been reported; whoever asked then says nothing more.
 */
public final class NodeResolver extends CompileStep {
  private static final Pattern NUMBERED = Pattern.compile("(.*?[^\\d_])_?(\\d+)");

  private final NameSpace names;
  private final List<NodeGroup> groups;
  private final int statements;
  private final Map<NodeSet, Map<String, Integer>> indicesById = new HashMap<>();
  private final Map<String, Map<String, Integer>> membersByFamily = new HashMap<>();
  private final Map<NodeSet, String> namesHints = new HashMap<>();
  private final Map<NodeGroup, Expansion> expansions = new HashMap<>();
  private final List<NodeGroup> beingExpanded = new ArrayList<>();

  private record Expansion(Optional<BitSet> members, int depth) {}

  public NodeResolver(Context context, NetworkBlock network) {
    super(context);
    groups =
        network.getNodeSets().stream()
            .filter(NodeGroup.class::isInstance)
            .map(NodeGroup.class::cast)
            .toList();
    statements = network.getNodeSets().size();

    names = new NameSpace(context, "node or group", network.getNodeSets());
  }

  public void checkDeclarations() {
    reporter.require(Limit.GROUPS, groups);
    names.requireUniqueNames();
  }

  void enrol(NodeSet statement, String id, int index) {
    indicesById.computeIfAbsent(statement, key -> new LinkedHashMap<>(2)).put(id, index);
    if (statement instanceof NodeFamily) {
      membersByFamily.putIfAbsent(
          statement.getName(), Objects.requireNonNull(indicesById.get(statement)));
    }
  }

  /** The family's file has this column too, by which a user may think of its members. */
  void noteNames(NodeFamily family, String title) {
    namesHints.put(
        family,
        " To name them by the column %s, write 'columns id = %s'."
            .formatted(quote(title), Remedy.typedString(title)));
  }

  /** Whether every statement of nodes has been read, and has given its nodes. */
  public boolean isComplete() {
    return !soundness.hasLostFrom(Block.NETWORK)
        && indicesById.size() == statements - groups.size();
  }

  /** Also the groups that nothing refers to. */
  public void checkGroups() {
    groups.forEach(this::expand);
  }

  public Optional<BitSet> select(Selection selection) {
    Optional<BitSet> included = union(selection.getIncluded());
    Optional<BitSet> excluded =
        union(selection.getExcluded().stream().filter(each -> !isLeftOut(each)).toList());
    if (included.isEmpty() || excluded.isEmpty()) {
      return Optional.empty();
    }
    included.get().andNot(excluded.get());
    return included;
  }

  Optional<BitSet> union(List<NodeReference> references) {
    BitSet nodes = new BitSet();
    boolean complete = true;
    for (NodeReference reference : references) {
      complete &= add(reference, nodes);
    }
    return complete ? Optional.of(nodes) : Optional.empty();
  }

  /** The indices of the members among which a file gives links, by their ids. */
  Optional<Map<String, Integer>> members(LinkImport links) {
    NodeSet target = links.getTarget();
    if (!names.requireDeclared(links, LINK_IMPORT__TARGET)) {
      return Optional.empty();
    }
    if (!(target instanceof NodeFamily) && soundness.isIntact(target)) {
      reporter.report(
          Code.UNKNOWN_NAME,
          places.of(links, LINK_IMPORT__TARGET),
          "A file links the members of a 'nodes' statement, and %s is a %s."
              .formatted(quote(target.getName()), target instanceof NodeGroup ? "group" : "node"));
      return Optional.empty();
    }
    return Optional.ofNullable(indicesById.get(target)).filter(any -> soundness.isIntact(target));
  }

  /** For a reference with an id in brackets. */
  Optional<Integer> member(NodeReference reference) {
    NodeSet target = reference.getTarget();
    if (!names.requireDeclared(reference, NODE_REFERENCE__TARGET)) {
      return Optional.empty();
    }
    if (!(target instanceof NodeFamily) && soundness.isIntact(target)) {
      reporter.report(
          Code.UNKNOWN_NAME,
          reference,
          "Only a 'nodes' statement has members in brackets, and %s is a %s."
              .formatted(quote(target.getName()), target instanceof NodeGroup ? "group" : "node"));
      return Optional.empty();
    }
    Map<String, Integer> members = indicesById.getOrDefault(target, Map.of());
    String id = reference.getId();
    if (isLeftOut(reference) && !members.containsKey(id)) {
      reporter.report(
          Code.UNKNOWN_NAME,
          places.of(reference, NODE_REFERENCE__ID),
          "Line %s leaves %s out of %s."
              .formatted(places.line(target), quote(id), target.getName()));
    } else if (!members.isEmpty() && !members.containsKey(id) && soundness.isIntact(target)) {
      reporter.report(
          Code.UNKNOWN_NAME,
          places.of(reference, NODE_REFERENCE__ID),
          "%s has no member %s.%s"
              .formatted(
                  target.getName(),
                  quote(id),
                  idHint(id, members)
                      + (id.matches("\\d+") ? "" : namesHints.getOrDefault(target, ""))),
          nearId(id, members).map(Remedy::typedId).stream().toList());
    }
    return Optional.ofNullable(members.get(id));
  }

  /** The ids in the {@code except} of a {@code nodes} statement. */
  static Set<String> leftOutOf(NodeSet statement) {
    return statement instanceof NodeFamily family && family.getLayout() instanceof FileLayout
        ? FileStatement.exceptedBy(Settings.of(family.getSettings()))
        : Set.of();
  }

  private static boolean isLeftOut(NodeReference reference) {
    return reference.getId() != null
        && leftOutOf(reference.getTarget()).contains(reference.getId());
  }

  private static String idHint(String id, Map<String, Integer> members) {
    List<String> ids = List.copyOf(members.keySet());
    String overview =
        " It has %s, from %s to %s."
            .formatted(Words.count(ids.size()), quote(ids.get(0)), quote(ids.get(ids.size() - 1)));
    return nearId(id, members).map(Spelling::didYouMean).orElse(overview);
  }

  /** A neighbouring number is another node, not a likely slip. */
  static Optional<String> nearId(String id, Map<String, Integer> members) {
    return id.matches("\\d+")
        ? Optional.empty()
        : Spelling.nearest(id, members.keySet()).filter(near -> !near.matches("\\d+"));
  }

  private boolean add(NodeReference reference, BitSet nodes) {
    if (reference.getId() != null) {
      Optional<Integer> member = member(reference);
      member.ifPresent(nodes::set);
      return member.isPresent();
    }
    NodeSet target = reference.getTarget();
    if (target.eIsProxy() && reportsMemberWithoutBrackets(reference)) {
      return false;
    }
    if (!names.requireDeclared(reference, NODE_REFERENCE__TARGET) || !soundness.isIntact(target)) {
      return false;
    }
    if (target instanceof NodeGroup group) {
      Optional<BitSet> members = closesCircle(reference, group) ? Optional.empty() : expand(group);
      members.ifPresent(nodes::or);
      return members.isPresent();
    }
    Map<String, Integer> members = indicesById.getOrDefault(target, Map.of());
    members.values().stream().findFirst().ifPresent(i -> nodes.set(i, i + members.size()));
    return !members.isEmpty();
  }

  /** For m7, the nearest name is m, which is all of its members. */
  private boolean reportsMemberWithoutBrackets(NodeReference reference) {
    String name = places.text(reference);
    Matcher parts = NUMBERED.matcher(name);
    boolean member =
        parts.matches()
            && !soundness.hasLostName(name)
            && membersByFamily.getOrDefault(parts.group(1), Map.of()).containsKey(parts.group(2));
    if (member) {
      String meant = parts.group(1) + "[" + parts.group(2) + "]";
      reporter.report(
          Code.UNKNOWN_NAME,
          places.of(reference),
          "No node or group is named " + quote(name) + "." + Spelling.didYouMean(meant),
          List.of(meant));
    }
    return member;
  }

  private boolean closesCircle(NodeReference reference, NodeGroup group) {
    int start = beingExpanded.indexOf(group);
    if (start >= 0) {
      List<String> circle =
          beingExpanded.subList(start, beingExpanded.size()).stream()
              .map(NodeSet::getName)
              .toList();
      reporter.report(
          Code.CIRCULAR_GROUP,
          reference,
          "Group %s contains itself: %s -> %s. List its nodes instead."
              .formatted(group.getName(), String.join(" -> ", circle), group.getName()));
    }
    return start >= 0;
  }

  private Optional<BitSet> expand(NodeGroup group) {
    if (!expansions.containsKey(group)) {
      beingExpanded.add(group);
      reporter.require(Limit.NESTING, beingExpanded.size(), group);
      Optional<BitSet> members = select(group.getMembers());
      beingExpanded.remove(beingExpanded.size() - 1);
      // Measured again from below, so that the order of the statements does not matter.
      int depth = 1 + deepestPart(group);
      reporter.require(Limit.NESTING, depth, group);
      expansions.put(group, new Expansion(members, depth));
    }
    return Objects.requireNonNull(expansions.get(group)).members();
  }

  private int deepestPart(NodeGroup group) {
    return group.getMembers().eContents().stream()
        .map(reference -> ((NodeReference) reference).getTarget())
        .filter(NodeGroup.class::isInstance)
        .map(part -> expansions.get((NodeGroup) part))
        .filter(Objects::nonNull)
        .mapToInt(Expansion::depth)
        .max()
        .orElse(0);
  }
}
