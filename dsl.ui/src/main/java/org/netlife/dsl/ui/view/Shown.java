package org.netlife.dsl.ui.view;

import org.netlife.dsl.ide.live.Results;
import org.netlife.dsl.units.Figures;

/** The objective that the view shows, and how its figures are written. */
record Shown(Results.Solved solved, Figures figures) {}
