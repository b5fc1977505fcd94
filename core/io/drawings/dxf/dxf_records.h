#pragma once

#include "core/io/files/byte_input.h"
#include "core/io/files/line_reader.h"

namespace pitwright {

/// One group of code 0 and those that follow it, such as an entity, a layer or a section's start.
struct DxfRecord {
    struct Group {
        int code = 0;
        double number = 0;
    };

    /// The first with that code.
    double number(int code, double otherwise = 0) const;
    int integer(int code, int otherwise = 0) const;
    bool has(int code) const;

    std::string type;
    std::size_t line = 0;      ///< 0 in a binary file.
    std::string layer;         ///< Group 8.
    std::string name;          ///< Group 2.
    std::vector<Group> groups; ///< Those that are numbers, in order.
    /// Set if one of those was not a number.
    std::optional<Location> fault;
};

/// Reads a DXF, text or binary, record by record. Names come as UTF-8. Throws Error.
class DxfRecordReader {
public:
    explicit DxfRecordReader(const std::filesystem::path& file);

    /// False at the end of the file.
    bool next(DxfRecord& record);

    /// The header's $INSUNITS, or 0.
    int unitCode() const { return unitCode_; }
    std::size_t groupsRead() const { return groupsRead_; }

private:
    bool nextGroup();
    bool nextTextGroup();
    bool nextBinaryGroup();
    void noteHeaderValue();
    std::string decodedText() const;

    std::optional<LineReader> lines_;
    std::optional<ByteInput> bytes_;
    bool hasWideCodes_ = false;

    // The group that was read last.
    bool hasGroup_ = false;
    int code_ = 0;
    std::string_view text_;
    std::optional<double> number_;

    std::string headerVariable_;
    std::optional<Encoding> codePage_;
    int unitCode_ = 0;
    std::size_t groupsRead_ = 0;
};

} // namespace pitwright
