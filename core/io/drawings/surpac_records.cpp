#include "core/io/drawings/surpac_records.h"

#include "core/io/files/byte_input.h"
#include "core/io/files/line_reader.h"
#include "core/support/letters.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <bit>
#include <cmath>

namespace pitwright {
namespace {

constexpr std::string_view binarySurpacMark{"\0\0\0\0\0", 5};
constexpr const char* noEndRecord = "the file has no END record. Was it cut short?";

/// After its lines of text, a binary file has five zero bytes. True, and past them, if it is one.
bool passesBinaryHead(ByteInput& bytes, int lines) {
    const std::string_view start = bytes.peek(4096);
    std::size_t end = 0;
    for (int line = 0; line < lines; ++line) {
        end = std::min(start.find('\n', end), start.size() - 1) + 1;
    }
    if (!start.substr(end).starts_with(binarySurpacMark)) {
        return false;
    }
    bytes.take(end + binarySurpacMark.size());
    return true;
}

std::uint64_t takeBigEndian(ByteInput& bytes, std::size_t count) {
    std::uint64_t bits = 0;
    for (const unsigned char byte : bytes.take(count)) {
        bits = bits << 8 | byte;
    }
    return bits;
}

std::int32_t takeWhole(ByteInput& bytes) {
    return static_cast<std::int32_t>(takeBigEndian(bytes, 4));
}

std::vector<SurpacRecord> binaryRecordsIn(ByteInput& bytes) {
    std::vector<SurpacRecord> records;
    while (!bytes.isAtEnd()) {
        SurpacRecord record{takeWhole(bytes)};
        for (double* coordinate : {&record.place.y, &record.place.x, &record.place.z}) {
            *coordinate = std::bit_cast<double>(takeBigEndian(bytes, 8));
        }
        const bool saysEnd = lowerCase(trimmed(bytes.takeUntil('\0'))) == "end";
        if (record.string == 0 && saysEnd) {
            return records;
        }
        if (record.string < 0 || record.string > 1'000'000 ||
            (record.string != 0 &&
             !std::isfinite(record.place.x + record.place.y + record.place.z))) {
            throw Error({bytes.file()}, fmt::format("record {} is damaged", records.size() + 1));
        }
        records.push_back(record);
    }
    throw Error({bytes.file()}, noEndRecord);
}

std::vector<SurpacRecord> textRecordsIn(const std::filesystem::path& file) {
    LineReader reader(file);
    reader.next();
    reader.next();
    std::vector<SurpacRecord> records;
    while (reader.nextWords(", \t")) {
        const auto& words = reader.words();
        if (lowerCase(words.back()) == "end" && (words.size() == 1 || words[0] == "0")) {
            return records;
        }
        if (words.size() < 4) {
            throw Error(reader.here(reader.line()),
                        "is not a record of string, northing, easting and elevation");
        }
        SurpacRecord& record = records.emplace_back();
        record.string = static_cast<int>(reader.integer(words[0], "a string number", 0, 1'000'000));
        if (record.string != 0) {
            record.place = {reader.number(words[2], "an easting"),
                            reader.number(words[1], "a northing"),
                            reader.number(words[3], "an elevation")};
        }
    }
    throw Error(reader.here(), noEndRecord);
}

/// Surpac runs on Windows, where names ignore letter case.
std::optional<std::filesystem::path> fileInAnyCase(const std::filesystem::path& file) {
    namespace fs = std::filesystem;
    std::error_code failure;
    if (fs::is_regular_file(file, failure)) {
        return file;
    }
    for (fs::directory_iterator entry(file.has_parent_path() ? file.parent_path() : ".", failure);
         !failure && entry != fs::directory_iterator(); entry.increment(failure)) {
        if (isSameName(asUtf8(entry->path().filename().string()),
                       asUtf8(file.filename().string()))) {
            return file.parent_path() / entry->path().filename();
        }
    }
    return std::nullopt;
}

/// A pair that was renamed still names the old file.
std::filesystem::path stringsOf(const std::filesystem::path& file, std::string_view firstLine,
                                std::vector<Doubt>& doubts) {
    const std::string_view stated = trimmed(firstLine.substr(0, firstLine.find(',')));
    const std::filesystem::path name(stated.substr(stated.find_last_of("/\\") + 1));
    const std::filesystem::path twin = std::filesystem::path(file).replace_extension(".str");
    const auto named =
        extensionOf(name) == ".str" ? fileInAnyCase(file.parent_path() / name) : std::nullopt;
    const auto namesake = fileInAnyCase(twin);
    if (named && namesake && named != namesake) {
        doubts.push_back({Doubt::Kind::groundConflict,
                          {file, 1},
                          fmt::format("its points are taken from {}, which it names, and not from "
                                      "{}. If the pair was renamed, correct this line.",
                                      inQuotes(named->filename().string()),
                                      inQuotes(namesake->filename().string())),
                          Doubt::Size::of(1, Doubt::Unit::entities),
                          "model.topography"});
    }
    return named.value_or(namesake.value_or(twin));
}

class SurpacFaces {
public:
    explicit SurpacFaces(std::vector<SurpacRecord> records) : records_(std::move(records)) {}

    /// `number` is from 1, and counts the breaks too.
    std::uint32_t cornerAt(std::int64_t number, const Location& place) const {
        if (number < 1 || number > std::ssize(records_)) {
            throw Error(place, "is not a point of the .str. Was that file changed?");
        }
        if (records_[number - 1].string == 0) {
            throw Error(place, "is a break in the .str, not a point. Was that file changed?");
        }
        return static_cast<std::uint32_t>(number - 1);
    }

    void readText(const std::filesystem::path& file) {
        LineReader reader(file);
        reader.next();
        for (bool inObject = false; reader.nextWords(", \t");) {
            const auto& words = reader.words();
            const std::string first = lowerCase(words[0]);
            inObject = inObject || first == "object";
            if (inObject && first == "end") {
                return;
            }
            if (!inObject || first == "object" || first == "trisolation") {
                continue;
            }
            for (std::size_t word = 1; std::uint32_t & corner : triangles_.emplace_back()) {
                const std::string_view text = word < words.size() ? words[word++] : "";
                const std::int64_t number =
                    reader.integer(text, "a point of the .str", 1, std::ssize(records_));
                corner = cornerAt(number, records_[number - 1].string == 0 ? reader.here(text)
                                                                           : Location{});
            }
        }
        throw Error(reader.here(), noEndRecord);
    }

    void readBinary(ByteInput& bytes) {
        constexpr int triangleKind = 3;
        binaryRecordsIn(bytes);
        const Location place{bytes.file(), 0, {}, "a triangle's corner"};
        for (int kind = takeWhole(bytes); kind != -1; kind = takeWhole(bytes)) {
            if (kind < 1 || kind > triangleKind) {
                throw Error({bytes.file()},
                            fmt::format("is damaged: after {} comes a record of kind {}",
                                        counted(triangles_.size(), "triangle"), kind));
            }
            takeWhole(bytes);
            if (kind == triangleKind) {
                for (std::uint32_t& corner : triangles_.emplace_back()) {
                    corner = cornerAt(takeWhole(bytes), place);
                }
                constexpr std::size_t neighbourBytes = 12;
                bytes.take(neighbourBytes);
            }
            bytes.takeUntil('\0');
        }
    }

    /// Records that no triangle has are moved onto one that some has, so that they count for
    /// nothing.
    TriangleMesh mesh() && {
        TriangleMesh faces{.triangles = std::move(triangles_)};
        if (!faces.triangles.empty()) {
            faces.points.assign(records_.size(), records_[faces.triangles[0][0]].place);
        }
        for (const auto& corners : faces.triangles) {
            for (const std::uint32_t corner : corners) {
                faces.points[corner] = records_[corner].place;
            }
        }
        return faces;
    }

private:
    std::vector<SurpacRecord> records_;
    std::vector<std::array<std::uint32_t, 3>> triangles_;
};

} // namespace

std::vector<SurpacRecord> readSurpacRecords(const std::filesystem::path& file) {
    ByteInput bytes(file);
    return passesBinaryHead(bytes, 2) ? binaryRecordsIn(bytes) : textRecordsIn(file);
}

LayeredDrawing readSurpacLayers(const std::filesystem::path& file) {
    // By custom, the highest numbers hold spot heights, whose order means nothing.
    constexpr int firstOfSpotHeights = 30'000;
    std::map<int, DrawingLayer> layers;
    int last = 0;
    for (const auto& [string, place] : readSurpacRecords(file)) {
        if (string != 0) {
            DrawingLayer& layer = layers[string];
            if (string != last) {
                layer.lines.emplace_back();
                ++layer.read["Segment"];
            }
            layer.lines.back().push_back(place);
        }
        last = string;
    }
    LayeredDrawing drawing{.layersAreOneSurface = true};
    for (auto& [string, layer] : layers) {
        layer.name = std::to_string(string);
        layer.holdsSpotHeights = string >= firstOfSpotHeights;
        drawing.layers.push_back(std::move(layer));
    }
    return drawing;
}

LayeredDrawing readSurpacSurface(const std::filesystem::path& file) {
    LayeredDrawing drawing{.layers = std::vector<DrawingLayer>(1), .hasLayers = false};
    ByteInput bytes(file);
    std::string firstLine(bytes.peek(4096));
    const bool isBinary = passesBinaryHead(bytes, 1);
    if (!isBinary) {
        LineReader reader(file);
        firstLine = reader.next() ? reader.line() : "";
    }
    drawing.sideFiles = {
        stringsOf(file, firstLine.substr(0, firstLine.find_first_of(std::string_view("\n\0", 2))),
                  drawing.doubts)};
    SurpacFaces faces(readSurpacRecords(drawing.sideFiles.front()));
    if (isBinary) {
        faces.readBinary(bytes);
    } else {
        faces.readText(file);
    }
    DrawingLayer& layer = drawing.layers.front();
    layer.faces = std::move(faces).mesh();
    layer.read["Triangle"] = layer.faces.triangles.size();
    return drawing;
}

} // namespace pitwright
