package org.netlife.report.export

import java.util.EnumSet
import org.netlife.data.text.Words
import org.netlife.report.map.NetworkMap
import org.netlife.report.plan.LinkLoad
import org.netlife.report.plan.NodeRoles
import org.netlife.report.plan.Spending
import org.netlife.runner.Answer
import org.netlife.solver.Network
import org.netlife.solver.Node
import org.netlife.solver.Result

/** The solved network for Graphviz: every node, and the links in use. */
final class DotFile {
    /** The side of a drawing of one node, in inches. It grows with the root of their number. */
    static val SIDE = 1.5

    val Answer answer
    val Network network
    val NodeRoles roles
    val double inchesPerMetre

    new(Answer answer) {
        this.answer = answer
        network = answer.objective.problem.network
        roles = new NodeRoles(answer.objective.problem)
        val places = network.nodes.filter[position.present].map[position.get].toList
        val extent = if (places.empty) 0.0 else Math.max(places.map[x].span, places.map[y].span)
        inchesPerMetre = if (extent > 0) SIDE * Math.sqrt(places.size) / extent else 1.0
    }

    def CharSequence text() {
        val loads = LinkLoad.all(network, answer.result)
        val busiest = loads.fold(0.0)[most, load | Math.max(most, load.rate)]
        '''
            digraph netlife {
              graph [label=«answer.objective.name.quoted», rankdir=LR«number("value", answer.result.value)»];
              node [style=filled, fillcolor=white];
              «FOR use : answer.result.nodes»
                  «use.node.id» [«use.attributes»];
              «ENDFOR»
              «FOR it : loads»
                  «link.from.id» -> «link.to.id» [penwidth="«width(rate / busiest)»"«number("cost", cost)»«number("bits", bits)»«number("rate", rate)»];
              «ENDFOR»
            }
        '''
    }

    private def attributes(Result.NodeUse it) {
        '''label=«node.name.quoted», role=«roles.of(node)»''' +
            (if (node.mains) ", shape=box" else "") +
            (if (NetworkMap.isLimit(it)) ', fillcolor="#fe9929", peripheries=2' else "") +
            node.place + number("battery", node.battery) + number("used", used) +
            number("exhausted", exhausted.orElse(Double.NaN)) + number("price", price.orElse(Double.NaN)) +
            EnumSet.allOf(Result.Drain).map[drain | number(Spending.nameOf(drain), new Spending(it).energy(drain))].join
    }

    private def place(Node node) {
        if (node.position.empty) {
            return ""
        }
        val at = node.position.get
        return ''', pos="«PlainValues.number(at.x * inchesPerMetre)»,«PlainValues.number(at.y * inchesPerMetre)»!"'''.toString
    }

    private def id(Node node) {
        "n" + (network.indexOf(node) + 1)
    }

    private static def span(Iterable<Double> values) {
        values.max - values.min
    }

    private static def width(double load) {
        if (Double.isFinite(load)) Math.round(10 + 40 * load) / 10.0 else 5.0
    }

    private static def number(String name, double value) {
        if (Double.isFinite(value)) ", " + name + '="' + PlainValues.number(value) + '"' else ""
    }

    /** In a label, Graphviz reads both backslash escapes and HTML's entities. */
    private static def quoted(String text) {
        '"' + Words.storable(text).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'
    }
}
