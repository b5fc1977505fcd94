#include "core/project/exports.h"

#include "core/io/dxf_writer.h"
#include "core/support/text.h"

#include <deque>

namespace pitwright {
namespace {

std::vector<std::filesystem::path> targetsOf(const Exports& exports) {
    std::vector<std::filesystem::path> targets;
    for (const auto& target : {exports.outlines, exports.surface}) {
        if (target) {
            targets.push_back(*target);
        }
    }
    return targets;
}

} // namespace

void requireWritable(const Exports& exports) {
    std::vector<std::filesystem::path> earlier;
    for (const auto& target : targetsOf(exports)) {
        if (lowerCase(target.extension().string()) != ".dxf") {
            throw Error(Error::Kind::badSetting, {target},
                        "the extension picks the format, and it must be .dxf");
        }
        const AtomicFile trial(target);
        const auto place = std::filesystem::weakly_canonical(std::filesystem::absolute(target));
        if (std::ranges::find(earlier, place) != earlier.end()) {
            throw Error(Error::Kind::badSetting, {target}, "is named for two exports");
        }
        earlier.push_back(place);
    }
}

void writeExports(const Exports& exports, const Deposit& deposit, const PitResult& result) {
    const BlockModel& model = deposit.model();
    requireWritable(exports);
    for (const auto& target : targetsOf(exports)) {
        requireNotInput(target, model.sources);
        if (!result.pit.verdict.proven() || !model.hasPositions) {
            throw Error(
                Error::Kind::failedOutput, {target},
                model.hasPositions
                    ? "was not written, because the pit is not proven"
                    : "was not written: with no .blocks file, the blocks have no positions");
        }
    }
    std::deque<AtomicFile> files;
    if (exports.outlines) {
        writeOutlinesDxf(files.emplace_back(*exports.outlines), model.grid,
                         outlinesOf(model, result.pit, exports.outlineStyle));
    }
    if (exports.surface) {
        writeSurfaceDxf(files.emplace_back(*exports.surface), model.grid,
                        pitSurface(model.grid, deposit.ground, result.pit));
    }
    for (AtomicFile& file : files) {
        file.seal();
    }
    for (AtomicFile& file : files) {
        file.commit();
    }
}

} // namespace pitwright
