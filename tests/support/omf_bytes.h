#pragma once

#include <QByteArray>

#include <string>
#include <vector>

namespace pitwright {

/// An OMF 1 file of one block model, "m". `objects` are more entries of its index, among them its
/// geometry "g" and the data that `data` lists. Array N of `arrays` is the object "aN".
inline std::string omfBytes(const std::vector<std::vector<double>>& arrays,
                            const std::string& objects, const std::string& data = R"("d")") {
    std::string bytes = "\x84\x83\x82\x81OMF-v0.9.0";
    bytes.resize(60);
    std::string index =
        R"({"e": {"__class__": "VolumeElement", "name": "m", "geometry": "g", "data": [)" + data +
        "]}, " + objects;
    for (std::size_t number = 0; number < arrays.size(); ++number) {
        const std::vector<double>& values = arrays[number];
        const QByteArray packed = qCompress(QByteArray(reinterpret_cast<const char*>(values.data()),
                                                       std::ssize(values) * 8))
                                      .mid(4);
        index += ", \"a" + std::to_string(number) +
                 R"(": {"__class__": "ScalarArray", "array": {"dtype": "<f8", "start": )" +
                 std::to_string(bytes.size()) + R"(, "length": )" + std::to_string(packed.size()) +
                 "}}";
        bytes += packed.toStdString();
    }
    for (std::size_t byte = 0; byte < 8; ++byte) {
        bytes[52 + byte] = static_cast<char>(bytes.size() >> (8 * byte));
    }
    return bytes + index + "}";
}

inline std::string omfScalars(const std::string& id, const std::string& name,
                              const std::string& array) {
    return '"' + id + R"(": {"__class__": "ScalarData", "location": "cells", "name": ")" + name +
           R"(", "array": ")" + array + "\"}";
}

} // namespace pitwright
