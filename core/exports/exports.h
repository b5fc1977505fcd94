#pragma once

#include "core/io/reports/report_document.h"
#include "core/pit/pit_lines.h"
#include "core/pit/pit_shell.h"
#include "core/project/production_plan.h"

namespace pitwright {

class Stages;

enum class ExportKind { outlines, surface, blocks, report };

/// The files to write. Each one's extension picks its format.
struct Exports {
    struct File {
        ExportKind kind = ExportKind::outlines;
        std::filesystem::path path;
    };

    std::vector<File> files;
    /// With a schedule: its rows, as MineLib writes them. Empty for none.
    std::filesystem::path solution;
    LineChoice lines;
    PitShell::Extent extent = PitShell::Extent::pit;
    /// Outlines and surfaces are of each pushback, from NAME-1.dxf, or of each period, from
    /// NAME-0.dxf.
    bool inStages = false;
    /// Files besides the model's that were read, and so may not be replaced.
    std::vector<std::filesystem::path> otherInputs;
    /// Labels the coordinates, in the formats that can. They are never transformed.
    std::optional<int> epsg;
    /// Gives a PDF's bytes. Only a program with fonts can, so the program supplies it.
    std::function<std::string(const ReportDocument&)> pdfOf;
    /// What the program has worked out already, so that a report need not do it again. May be null.
    std::shared_ptr<Stages> stages;
};

struct ExportedPit {
    const Project& project;
    const Deposit& deposit;
    const PitResult& result;
    const ShellStudy* shells = nullptr;   ///< Where the pit is one of them.
    const ProductionPlan* plan = nullptr; ///< Where the pit is that of a period.

    struct Stage {
        std::size_t number = 0;
        const Pit* pit = nullptr;
    };
    /// Its pushbacks or its periods, if it has any.
    std::vector<Stage> stages() const;
};

struct Exported {
    std::vector<std::filesystem::path> files;
    std::vector<std::string> warnings;
    std::size_t specksDropped = 0; ///< From all the files of outlines.
    /// What was done as asked, and needs no checking.
    std::vector<std::string> notes;
};

/// Every file that would be written, with the side files of formats that have them. Throws Error
/// for an unknown format.
std::vector<std::filesystem::path> targetsOf(const Exports& exports,
                                             std::span<const ExportedPit::Stage> stages = {});

/// Throws Error for an unknown format or an unwritable place, so that it is known before a solve.
void requireWritable(const Exports& exports);

/// No file is replaced until all are whole. Throws Error for a pit that is not proven, and rather
/// than overwrite an input. Empty if cancelled.
std::optional<Exported> writeExports(const Exports& exports, const ExportedPit& subject,
                                     const Progress& progress = {});

} // namespace pitwright
