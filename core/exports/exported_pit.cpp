// The released functions that take an ExportedPit or a PitResult, in terms of an Excavation.

#include "core/exports/block_columns.h"
#include "core/exports/excavation_exports.h"
#include "core/exports/export_formats.h"
#include "core/exports/pit_figures.h"
#include "core/exports/pit_report.h"

namespace pitwright {
namespace {

/// The caller keeps it alive.
template <class Value>
std::shared_ptr<const Value> borrowed(const Value* value) {
    return {std::shared_ptr<void>(), value};
}

SharedExcavation excavationIn(const ExportedPit& subject) {
    return excavationOf(borrowed(&subject.deposit), subject.result, borrowed(subject.shells),
                        borrowed(subject.plan));
}

template <ExportKind kind>
void writeJob(const ExportJob& job) {
    const Project& project = job.subject.project;
    const FormatOutput output{job.file,        job.batch,        job.subject.deposit.model(),
                              project.options, job.exports.epsg, job.exports.pdfOf,
                              job.warnings};
    writeExport(kind, output, job.exports, project, excavationIn(job.subject), job.pit);
}

template <ExportKind kind>
void addFormatsThatWrite(std::vector<ExportFormat>& formats) {
    for (const FileFormat& format : fileFormats()) {
        if (canWrite(format, kind)) {
            formats.push_back(
                {kind, format.extensions.front(), format.name, writeJob<kind>, format.sideFiles});
        }
    }
}

} // namespace

const std::vector<ExportFormat>& exportFormats() {
    static const std::vector<ExportFormat> all = [] {
        std::vector<ExportFormat> formats;
        addFormatsThatWrite<ExportKind::outlines>(formats);
        addFormatsThatWrite<ExportKind::surface>(formats);
        addFormatsThatWrite<ExportKind::blocks>(formats);
        addFormatsThatWrite<ExportKind::report>(formats);
        return formats;
    }();
    return all;
}

std::vector<ExportedPit::Stage> ExportedPit::stages() const {
    const SharedExcavation excavation = excavationIn(*this);
    std::vector<Stage> all;
    for (const auto& [number, pit] : excavation->phases) {
        all.push_back({number, pit});
    }
    return all;
}

std::optional<Exported> writeExports(const Exports& exports, const ExportedPit& subject,
                                     const Progress& progress) {
    return writeExports(exports, subject.project, excavationIn(subject), progress);
}

std::vector<RowColumn> blockColumnsOf(const ExportedPit& subject) {
    return blockColumnsOf(excavationIn(subject));
}

void warnOfRockWithNoRow(const ExportedPit& subject, std::vector<std::string>& warnings) {
    warnOfRockWithNoRow(*excavationIn(subject), warnings);
}

std::vector<Figure> figuresOf(const Deposit& deposit, const PitResult& result,
                              const Reserves& reserves, const ShellStudy* shells) {
    return figuresOf(*excavationOf(borrowed(&deposit), result, borrowed(shells)), reserves);
}

ReportDocument reportOn(const ExportedPit& subject) {
    Stages stages(subject.deposit.valuation.sharedModel());
    return reportOn(subject.project, excavationIn(subject), stages);
}

ReportTable flatReservesOf(const ExportedPit& subject) {
    return flatReservesOf(subject.project, *excavationIn(subject));
}

} // namespace pitwright
