package org.netlife.report.html

import java.util.List

import static extension org.netlife.report.html.Markup.*

/** The page around the figures. Each string passes through {@code escaped}. */
package final class ReportTemplate {
    static def CharSequence page(Report it, String style) '''
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>«name.escaped»: Netlife report</title>
        <style>
        «style»
        </style>
        </head>
        <body>
        <header>
        <h1>«answer.escaped»</h1>
        <p>
        «IF !verdict.empty»<strong class="«IF missed == 0»met«ELSE»missed«ENDIF»">«verdict»</strong>«ENDIF»
        <span class="aside">«subject.escaped»</span>
        </p>
        «IF !parameters.empty»<p class="aside parameters">«parameters.escaped»</p>«ENDIF»
        </header>
        <main>
        «IF sections.size > 1»
            «overview»
        «ENDIF»
        «FOR section : sections»
            «section.objective(it)»
        «ENDFOR»
        «list("Data files", "data", readings)»
        «list("Diagnostics", "diagnostics", diagnostics)»
        </main>
        </body>
        </html>
    '''

    private static def list(String heading, String style, Iterable<String> lines) '''
        «IF !lines.empty»
            <section class="«style»">
            <h2>«heading»</h2>
            <ul>
            «FOR line : lines»
                <li>«line.escaped»</li>
            «ENDFOR»
            </ul>
            </section>
        «ENDIF»
    '''

    private static def overview(Report it) '''
        <section class="overview">
        <h3>Objectives</h3>
        <table>
        <thead><tr><th>objective</th><th>result</th><th>status</th></tr></thead>
        <tbody>
        «FOR section : sections»
            <tr>
            <td><a href="#«section.id»">«section.name.escaped»</a><br><span class="aside">«section.question.escaped»</span></td>
            <td>«section.value.escaped»«IF hasRival(section)»«bar(0, it.bar(section))»«ENDIF»</td>
            <td>«section.status»«IF section.expectations.exists[!met]»<br><strong class="missed">expectation missed</strong>«ENDIF»</td>
            </tr>
        «ENDFOR»
        </tbody>
        </table>
        «IF sections.exists[section | hasRival(section)]»
            <p class="aside">The bars compare objectives that have the same goal, by their lowest value.</p>
        «ENDIF»
        «lifeCurves(curves)»
        </section>
    '''

    private static def lifeCurves(List<Curves> charts) '''
        «IF !charts.empty»
            <div class="alive">
            «FOR chart : charts»
                <div>
                <h3>«chart.kind.title»</h3>
                <p class="aside">«chart.kind.meaning»</p>
                «FigureTemplates.curves(chart)»
                </div>
            «ENDFOR»
            </div>
        «ENDIF»
    '''

    private static def objective(ObjectiveSection it, Report report) '''
        <section class="objective" id="«id»">
        <div class="opening">
        «IF report.sections.size > 1»
            <h2>«name.escaped»</h2>
            <p>«sentence.escaped»</p>
        «ENDIF»
        «IF !explanation.empty»<p>«explanation.escaped»</p>«ENDIF»
        «FOR note : notes»
            <p class="note">«note.escaped»</p>
        «ENDFOR»
        «FOR expected : expectations»
            <p class="expectation">«IF expected.met»<strong class="met">Met:</strong>«ELSE»<strong class="missed">Missed:</strong>«ENDIF» <code>«expected.clause.escaped»</code> «expected.remark.escaped»</p>
        «ENDFOR»
        </div>
        <div class="columns">
        «FigureTemplates.maps(maps, name)»
        <div>
        «part("limits", "Limiting nodes", limitsSummary, limits)»
        «IF !levels.rows.empty»
            «part("levels", "Levels", "The flows, from the worst off to the best.", levels)»
        «ENDIF»
        </div>
        </div>
        «energy.stackedBars»
        «IF report.sections.size == 1»
            «lifeCurves(report.curves)»
        «ENDIF»
        «schedule.trees(maps.get(0))»
        «IF !answer.outages.empty»
            «part("outages", "When one node is lost", outagesSummary, outages)»
        «ENDIF»
        </section>
    '''

    private static def stackedBars(EnergyBars it) '''
        «IF !bars.empty»
            <div class="spending">
            <h3>Where the energy goes</h3>
            <p>Each bar is a whole battery, and the percentages are of what the node uses.</p>
            <table>
            <thead><tr><th>node</th><th></th><th>used</th>«FOR drain : drains»<th class="part"><span class="swatch to-«drain»"></span>«drain»</th>«ENDFOR»</tr></thead>
            <tbody>
            «FOR bar : bars»
                <tr>
                <td>«bar.node.escaped»</td>
                <td><span class="stack">«FOR segment : bar.segments.filter[width > 0]»<span class="to-«segment.drain»" style="width:«segment.width.px»%" title="«segment.tooltip.escaped»"></span>«ENDFOR»</span></td>
                <td data-name="used">«bar.used.escaped»</td>
                «FOR segment : bar.segments»<td data-name="«segment.drain»">«segment.percent.escaped»</td>«ENDFOR»
                </tr>
            «ENDFOR»
            </tbody>
            </table>
            «IF !note.empty»<p class="aside">«note.escaped»</p>«ENDIF»
            </div>
        «ENDIF»
    '''

    private static def trees(TreeSchedule it, MapFigure map) '''
        «IF !table.rows.empty»
            «part("schedule", "Schedule of trees", "In the pictures, the root is a square and the relays are dark.", table)»
            <div class="trees">
            «FOR picture : pictures»
                «FigureTemplates.tree(picture, map)»
            «ENDFOR»
            </div>
        «ENDIF»
    '''

    private static def part(String kind, String title, String summary, Table it) '''
        <div class="«kind»">
        <h3>«title»</h3>
        <p>«summary.escaped»</p>
        «IF !rows.empty»
            <table>
            <thead><tr>«FOR heading : headings»<th>«heading.escaped»</th>«ENDFOR»</tr></thead>
            <tbody>
            «FOR row : rows»
                <tr>«FOR cell : row.cells.indexed»<td>«cell.value.escaped»«IF cell.key == 1 && row.to > row.from»«bar(row.from, row.to)»«ENDIF»</td>«ENDFOR»</tr>
            «ENDFOR»
            </tbody>
            </table>
        «ENDIF»
        «IF !note.empty»<p class="aside">«note.escaped»</p>«ENDIF»
        </div>
    '''

    private static def bar(double from, double to) {
        '''<span class="bar"><span style="margin-left:«(100 * from).px»%;width:«(100 * (to - from)).px»%"></span></span>'''
    }
}
