#include "core/io/drawings/dxf/dxf_reader.h"

#include "core/io/drawings/dxf/dxf_blocks.h"
#include "core/io/drawings/dxf/dxf_entities.h"
#include "core/support/letters.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

class DxfReader {
public:
    explicit DxfReader(const std::filesystem::path& file) : file_(file), records_(file) {}

    LayeredDrawing read() {
        advance();
        bool hasEntities = false;
        while (hasRecord_) {
            const std::string section = record_.type == "SECTION" ? foldedCase(record_.name) : "";
            advance();
            hasEntities = hasEntities || section == "entities";
            if (section == "entities") {
                readEntities(drawing_, "ENDSEC");
            } else if (section == "blocks") {
                readBlocks();
            } else if (section == "tables") {
                readLayerTable();
            } else if (section == "objects") {
                countClips();
            }
        }
        if (!hasEntities) {
            throw Error({file_},
                        "is damaged or cut short, or is not DXF: it has no section of entities");
        }
        const std::size_t mostPoints =
            std::min<std::size_t>(20'000 + 500 * records_.groupsRead(), 100'000'000);
        insertBlocks(drawing_, blocks_, mostPoints, file_);
        // Templates say inches, millimetres or metres whatever is drawn, but feet are chosen.
        const bool isInFeet = records_.unitCode() == 2 || records_.unitCode() == 21;
        LayeredDrawing drawing{.layers = std::move(drawing_.layers.all), .isInFeet = isInFeet};
        if (clips_ > 0 && !drawing_.inserts.empty()) {
            drawing.doubts.push_back(
                {Doubt::Kind::unreadEntities,
                 {file_},
                 fmt::format("clipped blocks (XCLIP) are used whole, with what they hide ({} in "
                             "all). Explode and trim them.",
                             counted(clips_, "clip")),
                 Doubt::Size::of(clips_, Doubt::Unit::entities),
                 "model.topography"});
        }
        return drawing;
    }

private:
    void advance() { hasRecord_ = records_.next(record_); }

    /// False once a record of type `end` is reached. Throws Error if the file ends first.
    bool isBefore(const char* end) const {
        // Some programs go from the last entity straight to EOF.
        if (!hasRecord_ && record_.type != "EOF") {
            throw Error({file_}, "is damaged or cut short: a section has no end");
        }
        return hasRecord_ && record_.type != end && record_.type != "ENDSEC";
    }

    void readLayerTable() {
        for (; isBefore("ENDSEC"); advance()) {
            if (record_.type == "LAYER" && (record_.integer(70) & 1) != 0) {
                drawing_.layers.named(record_.name).hiddenAs = "frozen";
            } else if (record_.type == "LAYER" && record_.integer(62) < 0) {
                drawing_.layers.named(record_.name).hiddenAs = "off";
            }
        }
    }

    /// A file that is cut short here has lost no shape.
    void countClips() {
        for (; hasRecord_ && record_.type != "ENDSEC"; advance()) {
            clips_ += record_.type == "SPATIAL_FILTER" && record_.integer(71, 1) == 1 ? 1 : 0;
        }
    }

    void readBlocks() {
        while (isBefore("ENDSEC")) {
            if (record_.type != "BLOCK") {
                advance();
                continue;
            }
            // Model space is listed as a block too, and a few programs put its entities there.
            const std::string name = foldedCase(record_.name);
            const bool isModel = name == "*model_space" || name == "$model_space";
            isOnPaper_ = name.starts_with("*paper_space") || name == "$paper_space";
            DxfBlock& block = isModel || isOnPaper_ ? drawing_ : blocks_[name];
            block.base = vectorOf(record_, 10);
            block.isExternal = (record_.integer(70) & 4) != 0;
            advance();
            readEntities(block, "ENDBLK");
            isOnPaper_ = false;
        }
    }

    void readEntities(DxfBlock& block, const char* end) {
        DxfRecord entity;
        std::vector<DxfVertex> vertices;
        while (isBefore(end)) {
            std::swap(entity, record_);
            vertices.clear();
            for (advance(); hasRecord_ && record_.type == "VERTEX"; advance()) {
                vertices.emplace_back(record_);
                if (!entity.fault) {
                    entity.fault = record_.fault;
                }
            }
            if (entity.type != "SEQEND") {
                add(entity, vertices, block);
            }
        }
    }

    void add(const DxfRecord& entity, std::span<const DxfVertex> vertices, DxfBlock& block) {
        DrawingLayer& layer = block.layers.named(entity.layer);
        const bool isDrawing = &block == &drawing_;
        if (isOnPaper_ || (isDrawing && entity.integer(67) == 1)) {
            ++layer.onPaper[entity.type];
        } else if (isDxfLabel(entity.type)) {
            ++layer.labels[entity.type];
        } else if (entity.integer(60) == 1) {
            ++layer.invisible[entity.type];
        } else if (entity.type != "INSERT") {
            addDxfEntity(entity, vertices, {.isScaleKnown = isDrawing}, layer);
        } else if (entity.fault) {
            throw Error(*entity.fault, "is not a number, so this INSERT is damaged");
        } else {
            block.inserts.push_back(entity);
        }
    }

    std::filesystem::path file_;
    DxfRecordReader records_;
    DxfRecord record_;
    bool hasRecord_ = false;
    bool isOnPaper_ = false;
    std::size_t clips_ = 0;
    DxfBlock drawing_;
    DxfBlocks blocks_;
};

} // namespace

LayeredDrawing readDxf(const std::filesystem::path& file) {
    return DxfReader(file).read();
}

} // namespace pitwright
