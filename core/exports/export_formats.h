#pragma once

#include "core/exports/exports.h"

namespace pitwright {

class ExportBatch;
class ExportFile;

/// All that the writer of one file needs.
struct ExportJob {
    const Exports& exports;
    const ExportedPit& subject;
    const Pit& pit; ///< The subject's, or one of its pushbacks.
    ExportBatch& batch;
    ExportFile& file;
    std::vector<std::string>& warnings;
};

struct ExportFormat {
    ExportKind kind;
    std::string extension;
    std::string name;
    void (*write)(const ExportJob&);
    /// The extensions of files that are written beside it.
    std::vector<std::string> sideFiles = {};
};

const std::vector<ExportFormat>& exportFormats();

/// By the extension, in any case. Throws Error (a bad setting), listing those that would do.
const ExportFormat& formatOf(const Exports::File& file);

/// ".dxf, .str, ..."
std::string extensionsOf(ExportKind kind);

} // namespace pitwright
