#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/study/sensitivity.h"

namespace pitwright {

/// The base, and then a row for each case.
ReportTable sensitivityTable(const Sensitivity& study);
/// How the cases were worked out, in a sentence or two.
std::string methodOf(const Sensitivity& study);

/// A line for each parameter, against its step.
Figure spiderChart(const Sensitivity& study, SensitivitySettings::Measure measure, double width,
                   double height);
/// A bar for each parameter, between its least and greatest steps, with the widest first.
Figure tornadoChart(const Sensitivity& study, SensitivitySettings::Measure measure, double width,
                    double height);

} // namespace pitwright
