#pragma once

#include "core/support/error.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace pitwright {

/// A warning that the pit may not be the one meant: something was dropped or guessed, or is
/// implausible. Each stage keeps its own beside its value, and each is among its warnings too.
struct Doubt {
    /// Their names are saved in projects and printed for scripts: add, but never rename.
    enum class Kind {
        skippedLines,
        strayRows,
        cutShort,
        encoding,
        guessedColumns,
        guessedGrid,
        guessedOrder,
        overlappingBlocks,
        missingMarks,
        missingValues,
        suspectValues,
        units,
        implausibleDensity,
        partFilledBlocks,
        listedAir,
        absentCells,
        assumedWaste,
        hiddenLayers,
        mixedLayers,
        unreadEntities,
        groundLeftOut,
        groundConflict,
        groundCoverage,
        unknownSlope,
        emptyZone,
        idleLimit,
        draftFigures,
        changedModel,
        roundedValues,
        guessedHoles,
        similarNames,
        crossedRing,
        leaseGap,
        unmappedClass,
        changedGrid,
        phasesNotNested,
        designCoverage,
        brokenLimit,
        failedCheck,
    };

    enum class Unit { rows, tonnes, area, cells, points, entities, settings };

    /// How much is in doubt. An area is in the square of the model's unit of length.
    struct Size {
        double amount = 0;
        Unit unit = Unit::rows;

        static Size of(std::size_t count, Unit unit) { return {static_cast<double>(count), unit}; }
        static Size rows(std::size_t count) { return of(count, Unit::rows); }

        bool operator==(const Size&) const = default;
    };

    Kind kind = Kind::skippedLines;
    Location place;
    /// What was done and what to check, in whole sentences.
    std::string cause;
    Size size;
    /// The project's key that settles it, such as "model.length_unit".
    std::string setting;
    /// Set by markAccepted, where the project lists it as looked at.
    bool isAccepted = false;

    std::string message() const { return describe(place, cause); }
    /// The same wherever the file is kept: it is named without its folder.
    std::string portableMessage() const;

    bool operator==(const Doubt&) const = default;
};

// In the order of the enumerations.
std::vector<std::string> namesOf(Doubt::Kind tag);
std::vector<std::string> namesOf(Doubt::Unit tag);

std::string nameOf(Doubt::Kind kind);
std::string nameOf(Doubt::Unit unit);

/// "1,200 rows", "an area of 4,000".
std::string sizeText(const Doubt::Size& size);

/// Adds it to `doubts` and its message to `warnings`, unless it is there already.
void raiseDoubt(Doubt doubt, std::vector<Doubt>& doubts, std::vector<std::string>& warnings);

/// The warnings that are not the message of any of `doubts`.
std::vector<std::string> warningsBesides(std::span<const Doubt> doubts,
                                         std::span<const std::string> warnings);

/// A doubt that the user has looked at. With no message, every doubt of its kind.
struct AcceptedDoubt {
    std::optional<Doubt::Kind> kind;
    std::string message;

    /// It lapses when the doubt changes, unless that is of a kind which follows the pit's shape.
    static AcceptedDoubt of(const Doubt& doubt);
    bool covers(const Doubt& doubt) const;

    bool operator==(const AcceptedDoubt&) const = default;
};

/// With `isAccepted` set on those that are, and cleared on the rest.
std::vector<Doubt> markAccepted(std::vector<Doubt> doubts, std::span<const AcceptedDoubt> accepted);

/// How many are not accepted.
std::size_t openCount(std::span<const Doubt> doubts);

/// `claim`, with "for the input as read: 2 doubts to check" after it if any is open.
std::string qualifiedClaim(const std::string& claim, std::span<const Doubt> doubts);

/// "Holds for the input as read: 2 doubts to check"; or empty, if none is open. It is said of
/// schedules too, which are not optimal.
std::string caveatOf(std::span<const Doubt> doubts);

/// "To check: " or "Accepted: ", its message, and then its size and setting.
std::string reportLineOf(const Doubt& doubt);

} // namespace pitwright
