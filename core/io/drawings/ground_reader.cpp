#include "core/io/drawings/ground_reader.h"

#include "core/io/drawings/chosen_layers.h"
#include "core/io/drawings/elevation_marks.h"
#include "core/io/drawings/ground_parts.h"
#include "core/io/file_formats.h"
#include "core/io/files/line_reader.h"
#include "core/io/gis/gis_readers.h"
#include "core/model/columns/column_units.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

bool isRaster(const std::filesystem::path& file) {
    if (const FileFormat& format = formatOfFile(file);
        format.isRaster || format.readDrawing != nullptr || format.isNeverText) {
        return format.isRaster;
    }
    LineReader reader(file);
    const std::string first = reader.nextWords(" \t") ? lowerCase(reader.words()[0]) : "";
    return first == "ncols" || first == "nrows";
}

void doubtFeet(const std::filesystem::path& file, BlockModel& model) {
    if (model.lengthUnit != LengthUnit::feet) {
        const Grid& grid = model.grid;
        model.raise(
            {Doubt::Kind::units,
             {file},
             "this file says that it is in feet, and the model is taken to be in metres. Nothing "
             "is converted: check ‹model.length_unit›.",
             {double(grid.columnCount()) * grid.blockSize.x * grid.blockSize.y, Doubt::Unit::area},
             "model.length_unit"});
    }
}

TriangleMesh groundOfRaster(const std::filesystem::path& file, BlockModel& model) {
    const auto [low, high] = model.grid.extent();
    RasterGround raster = readRasterGround(
        file, low, high, std::min(model.grid.blockSize.x, model.grid.blockSize.y) / 4);
    FileAccount& account = model.accounts.emplace_back(FileAccount{file});
    account.addUsed("Pixels", raster.used, "the ground");
    account.addLeftOut("Pixels", raster.beyondTheModel, "beyond the model");
    account.addLeftOut("Pixels", raster.voids, "declared void");
    account.addLeftOut("Pixels", raster.marked,
                       fmt::format("marked as missing, by {}", raster.mark));
    if (raster.marked > 0) {
        model.raise({Doubt::Kind::groundLeftOut,
                     {file},
                     fmt::format("an elevation of {} is taken to mean missing ({} in all). Declare "
                                 "it as the raster's no-data value.",
                                 raster.mark, counted(raster.marked, "pixel")),
                     {double(raster.marked) * raster.pixelArea, Doubt::Unit::area},
                     "model.topography"});
    }
    if (lengthUnitSpelt(raster.elevationUnit) == "ft") {
        doubtFeet(file, model);
    }
    return std::move(raster.mesh);
}

class GroundMaker {
public:
    GroundMaker(const std::filesystem::path& file, const std::vector<std::string>& layers,
                BlockModel& model)
        : file_(file), model_(model), drawing_(readLayeredDrawing(file)),
          layersAreChosen_(!layers.empty()),
          account_(keepLayers(drawing_, layers, DrawingUse::ground, file)),
          tolerance_(model.grid.blockSize.z / 4) {}

    TriangleMesh make() {
        for (const Doubt& doubt : drawing_.doubts) {
            model_.raise(doubt);
        }
        if (drawing_.isInFeet) {
            doubtFeet(file_, model_);
        }
        for (const DrawingLayer& layer : drawing_.layers) {
            layer.forEachPoint([&](const Point& point) { marks_.note(point.z); });
        }
        for (DrawingLayer& layer : drawing_.layers) {
            gather(layer);
        }
        drawing_.layers.clear();
        requireElevations();
        doubtWhatWasLeftOut();
        if (!layersAreChosen_) {
            doubtLayersThatDiffer();
        }
        currentProgress().report("Triangulating", 0);
        const bool hasFaces = !parts_.faces.triangles.empty();
        GroundSurface surface = surfaceOf(std::move(parts_), tolerance_);
        if (surface.mesh.triangles.empty() && !hasFaces) {
            throw Error({file_}, "has no points that span an area");
        }
        doubtDisagreements(surface.amongLines, "its points or lines give two elevations at",
                           "The higher is taken as the ground");
        doubtDisagreements(surface.withFaces, "its points or lines lie off its faces at",
                           "The faces are taken as the ground");
        std::ranges::copy(drawing_.sideFiles, std::back_inserter(model_.sources));
        model_.accounts.push_back(std::move(account_));
        return std::move(surface.mesh);
    }

    /// After make().
    void doubtAnyJoinedLayers() {
        std::vector<std::string> names;
        std::size_t points = 0;
        for (const LoosePoints& loose : loose_) {
            if (loose.count >= 3) {
                names.push_back(loose.layer);
                points += loose.count;
            }
        }
        if (!layersAreChosen_ && names.size() > 1 &&
            std::ranges::count(model_.doubts, Doubt::Kind::mixedLayers, &Doubt::kind) == 0) {
            doubt(Doubt::Kind::mixedLayers,
                  fmt::format("the lines of the layers {} are joined into one surface. If they are "
                              "of different pits, choose with ‹model.topography_layer›; if they "
                              "are of one, name them all.",
                              listed(names)),
                  points);
        }
    }

private:
    struct LoosePoints {
        std::string layer;
        std::size_t first = 0;
        std::size_t count = 0;
    };

    void gather(DrawingLayer& layer) {
        // Where the ground comes near 0, a layer that is wholly there is still only a plan.
        bool isPlan = marks_.hasSoundOnes() && !layersAreChosen_ && !drawing_.layersAreOneSurface;
        layer.forEachPoint([&](const Point& point) { isPlan = isPlan && point.z == 0; });
        const auto isLeftOut = [&](const Point& point) { return isPlan || marks_.isMark(point.z); };
        bool isUsed = false;
        layer.forEachPoint([&](const Point& point) {
            isUsed = isUsed || !isLeftOut(point);
            if (isLeftOut(point)) {
                ++(point.z == 0 ? zeros_ : marked_);
                if (point.z != 0) {
                    mark_ = point.z;
                }
            }
        });

        if (!isUsed) {
            accountAsLeftOut(layer.name);
        }

        TriangleMesh& faces = layer.faces;
        std::erase_if(faces.triangles, [&](const auto& corners) {
            return std::ranges::any_of(
                corners, [&](std::uint32_t corner) { return isLeftOut(faces.points[corner]); });
        });
        addFaces(std::move(faces));

        const std::size_t first = parts_.points.size();
        for (RingedArea& area : layer.areas) {
            for (Polygon& ring : area) {
                ring.push_back(ring.front());
                layer.lines.push_back(std::move(ring));
            }
        }
        for (const std::vector<Point>& line : layer.lines) {
            stopIfCancelled();
            if (layer.holdsSpotHeights || isListOfSpotHeights(line)) {
                spotHeights_ += layer.holdsSpotHeights ? 0 : line.size();
                std::ranges::copy(line, std::back_inserter(layer.points));
            } else {
                parts_.addLine(line, isLeftOut);
            }
        }
        std::ranges::remove_copy_if(layer.points, std::back_inserter(parts_.points), isLeftOut);
        loose_.push_back({layer.name, first, parts_.points.size() - first});
    }

    void accountAsLeftOut(const std::string& layer) {
        for (FileAccount::Part& part : account_.parts) {
            if (part.isUsed && part.layer == layer && part.name != "INSERT") {
                part.isUsed = false;
                part.note = "the layer has no elevations";
            }
        }
    }

    void addFaces(TriangleMesh faces) {
        if (parts_.faces.triangles.empty()) {
            parts_.faces = std::move(faces);
        } else {
            appendMesh(parts_.faces, faces);
        }
    }

    void doubt(Doubt::Kind kind, const std::string& cause, std::size_t points) {
        model_.raise({kind,
                      {file_},
                      cause,
                      Doubt::Size::of(points, Doubt::Unit::points),
                      drawing_.hasLayers ? "model.topography_layer" : "model.topography"});
    }

    std::string adviceOnLayers() const {
        return drawing_.hasLayers && !layersAreChosen_
                   ? " Name the ground's layers with ‹model.topography_layer›."
                   : "";
    }

    void requireElevations() {
        const std::size_t points = parts_.points.size() + parts_.faces.points.size();
        if (marks_.hasSoundOnes()) {
            return;
        }
        if (points == 0 || model_.grid.origin.z >= 0) {
            throw Error(
                {file_},
                std::string("has no faces, lines or points with an elevation") +
                    (layersAreChosen_
                         ? " on those layers. What an inserted block holds may lie on others"
                         : ""));
        }
        doubt(
            Doubt::Kind::groundLeftOut,
            "all that it holds is at elevation 0, which is taken as the ground. Is it only a plan?",
            points);
    }

    void doubtWhatWasLeftOut() {
        account_.addLeftOut("Points", zeros_, "at elevation 0, apart from the rest");
        account_.addLeftOut("Points", marked_, "marked as missing");
        if (zeros_ > 0) {
            doubt(Doubt::Kind::groundLeftOut,
                  fmt::format("{} at elevation 0 {} left out, as no part of the ground.{}",
                              counted(zeros_, "point"), zeros_ == 1 ? "was" : "were",
                              adviceOnLayers()),
                  zeros_);
        }
        if (marked_ > 0) {
            doubt(Doubt::Kind::groundLeftOut,
                  std::isnan(mark_)
                      ? fmt::format("{} with no elevation left out.",
                                    counted(marked_, "point") + (marked_ == 1 ? " is" : " are"))
                      : fmt::format("an elevation of {} is taken to mean missing ({} in all).",
                                    mark_, counted(marked_, "point")),
                  marked_);
        }
        if (spotHeights_ > 0) {
            doubt(Doubt::Kind::groundConflict,
                  fmt::format("lines that double back again and again are taken as lists of spot "
                              "heights, and not as breaklines ({} in all).",
                              counted(spotHeights_, "point")),
                  spotHeights_);
        }
    }

    void doubtLayersThatDiffer() {
        constexpr std::size_t mostCompared = 6;
        const auto pointsOf = [&](const LoosePoints& loose) {
            return std::span(parts_.points).subspan(loose.first, loose.count);
        };
        // Contours may have a layer for each level.
        constexpr int fewestLevels = 4;
        const auto isOneLevel = [&](const LoosePoints& loose) {
            return loose.count > 0 &&
                   std::ranges::adjacent_find(pointsOf(loose), std::not_equal_to(), &Point::z) ==
                       pointsOf(loose).end();
        };
        if (std::ranges::count_if(loose_, isOneLevel) >= fewestLevels) {
            std::erase_if(loose_, isOneLevel);
        }
        std::ranges::stable_sort(loose_, std::greater(), &LoosePoints::count);
        for (std::size_t index = 1;
             index < std::min(loose_.size(), mostCompared) && loose_[index].count >= 3; ++index) {
            const double height =
                heightAbove(pointsOf(loose_[index]), pointsOf(loose_.front())).value_or(0);
            if (std::abs(height) > tolerance_) {
                doubt(Doubt::Kind::mixedLayers,
                      fmt::format("the layers {} and {} overlap, typically {:.3g} apart, and are "
                                  "joined into one surface. If they are two surfaces, choose with "
                                  "‹model.topography_layer›; if they are one, name both.",
                                  inQuotes(loose_.front().layer), inQuotes(loose_[index].layer),
                                  std::abs(height)),
                      loose_[index].count);
                return;
            }
        }
    }

    void doubtDisagreements(const Disagreements& found, const char* what, const char* outcome) {
        if (found.count > 0) {
            doubt(Doubt::Kind::groundConflict,
                  fmt::format("{} {}, by up to {:.3g} near {:.0f}, {:.0f}. {}.{}", what,
                              counted(found.count, "place"), found.greatest, found.where.x,
                              found.where.y, outcome, adviceOnLayers()),
                  found.count);
        }
    }

    const std::filesystem::path& file_;
    BlockModel& model_;
    LayeredDrawing drawing_;
    bool layersAreChosen_;
    FileAccount account_;
    double tolerance_;
    ElevationMarks marks_;
    GroundParts parts_;
    std::vector<LoosePoints> loose_;
    std::size_t zeros_ = 0;
    std::size_t marked_ = 0;
    double mark_ = 0;
    std::size_t spotHeights_ = 0;
};

enum class SurfaceUse { ground, pit };

TriangleMesh readSurfaceFor(SurfaceUse use, const std::filesystem::path& file,
                            const std::vector<std::string>& layers, BlockModel& model) {
    currentProgress().report(use == SurfaceUse::pit ? "Reading a surface" : "Reading the ground",
                             0);
    TriangleMesh mesh;
    if (isRaster(file)) {
        if (!layers.empty()) {
            throw Error(Error::Kind::needsModelOption, {file},
                        "a raster has no layers: leave out ‹model.topography_layer›");
        }
        mesh = groundOfRaster(file, model);
    } else {
        GroundMaker maker(file, layers, model);
        mesh = maker.make();
        if (use == SurfaceUse::pit) {
            maker.doubtAnyJoinedLayers();
        }
    }
    if (mesh.triangles.empty()) {
        throw Error({file}, "holds no surface over the model");
    }
    return mesh;
}

} // namespace

TriangleMesh readGround(const std::filesystem::path& file, const std::vector<std::string>& layers,
                        BlockModel& model) {
    return readSurfaceFor(SurfaceUse::ground, file, layers, model);
}

TriangleMesh readPitSurface(const std::filesystem::path& file,
                            const std::vector<std::string>& layers, BlockModel& model) {
    return readSurfaceFor(SurfaceUse::pit, file, layers, model);
}

} // namespace pitwright
