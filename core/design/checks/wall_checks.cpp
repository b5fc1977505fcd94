#include "core/design/checks/wall_checks.h"

namespace pitwright {
namespace {

// Those of the design packages whose own checks are published.
constexpr double angleTolerance = 1;
constexpr double lengthTolerance = 0.03;

double degreesOf(double rise, double run) {
    return Degrees::fromRadians(std::atan2(rise, run)).value;
}

/// A face, or ground that can be driven on, as a section crosses it.
struct SectionPart {
    bool isSteep = false;
    double from = 0;
    double run = 0;
    double rise = 0;
};

class WallChecker {
public:
    WallChecker(const LinkedMesh& surface, const DesignSite& site, const DesignSizes& sizes,
                const AskedWalls& asked)
        : surface_(surface), site_(site), sizes_(sizes), asked_(asked) {
        for (LinkedMesh::Id triangle = 0; triangle < surface.triangleCount(); ++triangle) {
            isSteep_.push_back(surface.gradientOf(triangle).length() > sizes.steepestDrive());
        }
        longestFace_ = sizes.bench.faceRun();
        for (const BenchShape& shape : sizes.byRule) {
            longestFace_ = std::max(longestFace_, shape.faceRun());
        }
    }

    std::vector<DesignCheck> check() {
        for (LinkedMesh::Id triangle = 0; triangle < surface_.triangleCount(); ++triangle) {
            if (!isSteep_[triangle] || isCrumb(triangle)) {
                continue;
            }
            const Point middle = surface_.middleOf(triangle);
            face_.note(degreesOf(surface_.gradientOf(triangle).length(), 1),
                       askedAt(middle).bench.faceAngle.value, angleTolerance, middle);
            for (LinkedMesh::Id edge = 3 * triangle; edge < 3 * triangle + 3; ++edge) {
                if (const LinkedMesh::Id twin = surface_.twinOf(edge);
                    twin != LinkedMesh::none && !isSteep_[twin / 3]) {
                    climbFrom(edge);
                }
            }
        }
        return {face_, interRamp_, height_, berm_};
    }

private:
    /// Where a face dies away into a road or the ground, its last slivers have no slope to speak
    /// of.
    bool isCrumb(LinkedMesh::Id triangle) const {
        const double slopingArea =
            surface_.areaOf(triangle) * std::hypot(surface_.gradientOf(triangle).length(), 1);
        return surface_.heightOf(triangle) < site_.lift() / 25 ||
               slopingArea < std::pow(site_.lift() / 25, 2);
    }

    AskedWall askedAt(const Point& point) const {
        return asked_.at(inPlan(point),
                         std::clamp(int(site_.levelOf(point.z)), 0, site_.lifts() - 1));
    }

    void climbFrom(LinkedMesh::Id edge) {
        const Point& start = surface_.startOf(edge);
        const Point& end = surface_.startOf(LinkedMesh::next(edge));
        const PlanPoint along = inPlan(end) - inPlan(start);
        const PlanPoint uphill = surface_.gradientOf(edge / 3).unit();
        if (along.unit().cross(uphill) < 0.7) {
            return;
        }
        const double sections = std::ceil(along.length() / site_.lift());
        for (int section = 0; section < sections; ++section) {
            const double share = (section + 0.5) / sections;
            const PlanPoint toe = inPlan(start) + along * share;
            measureSection(edge / 3, {toe.x, toe.y, std::lerp(start.z, end.z, share)}, uphill);
        }
    }

    std::vector<SectionPart> partsFrom(LinkedMesh::Id triangle, const Point& toe,
                                       PlanPoint uphill) const {
        // A berm that goes on beyond this is wider than any that is asked.
        const double length =
            4 * longestFace_ + 3 * std::max(askedAt(toe).bermAbove, sizes_.bench.bermWidth);
        std::vector<SectionPart> parts;
        for (const LinkedMesh::Crossing& crossing :
             surface_.section(triangle, inPlan(toe), uphill, length)) {
            const double run = crossing.to - crossing.from;
            const double rise = crossing.toElevation - crossing.fromElevation;
            const bool isSpeck = std::hypot(run, rise) < site_.tolerance() / 4;
            const bool isSteep = isSteep_[crossing.triangle];
            if (parts.empty() || (!isSpeck && (isSteep != parts.back().isSteep ||
                                               (isSteep && rise * parts.back().rise < 0)))) {
                parts.push_back({isSteep, crossing.from});
            }
            parts.back().run += run;
            parts.back().rise += rise;
        }
        return parts;
    }

    void measureSection(LinkedMesh::Id triangle, const Point& toe, PlanPoint uphill) {
        const std::vector<SectionPart> parts = partsFrom(triangle, toe, uphill);
        if (parts.empty()) {
            return;
        }
        const SectionPart& face = parts[0];
        const double little = site_.lift() / 20;
        const PlanPoint top = inPlan(toe) + uphill * face.run;
        const Point crest{top.x, top.y, toe.z + face.rise};
        const AskedWall atToe = askedAt({toe.x, toe.y, toe.z + little});
        const AskedWall atCrest = askedAt({top.x, top.y, crest.z - little});
        const double height = std::max(atToe.bench.height, atCrest.bench.height);
        // With no berms, a wall is one face by design.
        if (atToe.bench.bermWidth > 0) {
            height_.note(face.rise, height, lengthTolerance * height, crest);
        }

        if (parts.size() < 3 || parts[1].isSteep || std::abs(parts[1].rise) > site_.tolerance() ||
            atCrest.bermAbove == 0 || std::abs(std::remainder(site_.levelOf(crest.z), 1)) > 0.01) {
            return;
        }
        // Where a ramp or the ground cuts a face short, the berm beside it tapers in proportion.
        const SectionPart& next = parts[2];
        const double share = std::min({1.0, face.rise / site_.lift(), next.rise / site_.lift()});
        if (share < 0.2) {
            return;
        }
        const double berm = parts[1].run;
        berm_.note(berm / share, atCrest.bermAbove, lengthTolerance * atCrest.bermAbove, crest);
        const double steepest =
            std::max({atToe.bench.interRampAngle().value, atCrest.bench.interRampAngle().value,
                      askedAt({top.x, top.y, crest.z + little}).bench.interRampAngle().value});
        // Toe to toe above a ramp, and crest to crest below one.
        interRamp_.note(
            std::min(degreesOf(face.rise, face.run + berm), degreesOf(next.rise, berm + next.run)),
            steepest, angleTolerance, crest);
    }

    const LinkedMesh& surface_;
    const DesignSite& site_;
    const DesignSizes& sizes_;
    const AskedWalls& asked_;
    std::vector<bool> isSteep_;
    double longestFace_ = 0;

    DesignCheck face_{"face_angle", "Face angle", DesignCheck::angle, DesignCheck::Bound::atMost,
                      sizes_.bench.faceAngle.value};
    DesignCheck interRamp_{"inter_ramp_angle", "Inter-ramp angle", DesignCheck::angle,
                           DesignCheck::Bound::atMost, sizes_.bench.interRampAngle().value};
    DesignCheck height_{"bench_height", "Bench height", DesignCheck::length,
                        DesignCheck::Bound::atMost, sizes_.bench.height};
    DesignCheck berm_{"berm_width", "Berm width", DesignCheck::length, DesignCheck::Bound::atLeast,
                      sizes_.bench.bermWidth};
};

} // namespace

std::vector<DesignCheck> checkWalls(const LinkedMesh& surface, const DesignSite& site,
                                    const DesignSizes& sizes, const AskedWalls& asked) {
    return WallChecker(surface, site, sizes, asked).check();
}

} // namespace pitwright
