#pragma once

#include "core/exports/plot.h"
#include "core/project/shell_study.h"

// A ShellStudy as tables and a chart, for the window, the command line and the report alike.
namespace pitwright {

/// A row for each shell. The last column marks the maxima and the pushbacks.
ReportTable pitByPitTable(const Deposit& deposit, const ShellStudy& study);
ReportTable pushbackTable(const Deposit& deposit, const ShellStudy& study);
/// Empty unless several were chosen.
std::string choiceOfPushbacksInWords(const ShellStudy& study);
ReportTable narrowPlaceTable(const Deposit& deposit, const ShellStudy& study);

/// Bars of ore and waste, under lines of value whose maxima are marked.
Figure pitByPitChart(const Deposit& deposit, const ShellStudy& study, std::size_t highlighted,
                     double width, double height);
/// The shell whose bar is nearest to a position across that chart.
std::size_t shellOnChartAt(const ShellStudy& study, double across, double width);

} // namespace pitwright
