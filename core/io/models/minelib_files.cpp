#include "core/io/models/minelib_files.h"

#include "core/io/files/line_reader.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace pitwright {
namespace {

constexpr std::string_view separators = " \t:";
constexpr std::string_view commentMarks = "%";

bool isKeyword(std::string_view word) {
    const char first = lowerCase(word.substr(0, 1)).front();
    return first >= 'a' && first <= 'z';
}

struct Entry {
    std::size_t block;
    double value;
    std::size_t line;
};

MineLibProblem arrange(const std::filesystem::path& file, const std::vector<Entry>& entries,
                       std::size_t blockCount) {
    if (entries.size() < blockCount) {
        throw Error({file, entries.empty() ? 0 : entries.back().line},
                    fmt::format("OBJECTIVE_FUNCTION ends after {}, but NBLOCKS is {}. Was the file "
                                "cut short?",
                                counted(entries.size(), "value"), blockCount));
    }
    MineLibProblem problem{std::vector<double>(blockCount), std::vector<std::size_t>(blockCount)};
    for (const Entry& entry : entries) {
        if (const auto earlier = std::exchange(problem.valueLines[entry.block], entry.line)) {
            throw Error({file, entry.line}, fmt::format("block {} already has a value, on line {}",
                                                        entry.block, earlier));
        }
        problem.values[entry.block] = entry.value;
    }
    return problem;
}

} // namespace

std::string mineLibKeywordOf(std::string_view line) {
    std::string keyword = lowerCase(trimmed(line.substr(0, line.find_first_of(":%"))));
    std::ranges::replace(keyword, ' ', '_');
    return keyword;
}

MineLibProblem readMineLibProblem(const std::filesystem::path& file) {
    LineReader reader(file);
    std::int64_t blockCount = 0;
    std::string section;
    std::vector<Entry> entries;
    while (reader.nextWords(separators, commentMarks)) {
        const auto& words = reader.words();
        const bool inObjective = section == "objective_function";
        const bool wantsValue = inObjective && std::ssize(entries) < blockCount;
        if (isKeyword(words[0]) && !(wantsValue && words.size() == 2)) {
            section = mineLibKeywordOf(reader.line());
            const std::string key = lowerCase(words[0]);
            if (key == "nblocks") {
                if (blockCount != 0) {
                    throw Error(reader.here(), "NBLOCKS is given twice");
                }
                blockCount = reader.integer(words.back(), "a count of blocks", 1, 2'000'000'000);
            } else if (key == "type" && lowerCase(words.back()) == "pcpsp") {
                throw Error(reader.here(), "PCPSP problems are not read: use the .upit or .cpit");
            }
        } else if (inObjective) {
            if (blockCount == 0 || words.size() != 2) {
                throw Error(reader.here(trimmed(reader.line())),
                            blockCount == 0 ? "comes before NBLOCKS"
                                            : "is not a block and its value");
            }
            const auto block = reader.integer(words[0], "a block", 0, blockCount - 1);
            entries.push_back({static_cast<std::size_t>(block),
                               reader.number(words[1], "the block's value"), reader.lineNumber()});
        }
    }
    if (blockCount == 0) {
        throw Error({file}, "is not a MineLib problem: it has no NBLOCKS line");
    }
    return arrange(file, entries, blockCount);
}

std::optional<Digraph> readMineLibPrecedence(const std::filesystem::path& file,
                                             std::span<const Vertex> rowOfBlock,
                                             std::vector<std::string>& warnings,
                                             const Progress& progress) {
    LineReader reader(file);
    const auto rowOf = [&](std::string_view word) {
        return rowOfBlock[reader.integer(word, "a block", 0, std::ssize(rowOfBlock) - 1)];
    };
    std::vector<Arc> arcs;
    std::vector<bool> listed(rowOfBlock.size());
    while (reader.nextWords(separators, commentMarks) && lowerCase(reader.words()[0]) != "eof") {
        if (reader.lineNumber() % 4096 == 0) {
            if (progress.cancelled()) {
                return std::nullopt;
            }
            progress.report("Reading precedence", reader.input().fractionRead());
        }
        const auto& words = reader.words();
        const Vertex tail = rowOf(words[0]);
        if (words.size() < 2 ||
            reader.integer(words[1], "a count", 0, 2'000'000'000) != std::ssize(words) - 2) {
            throw Error(reader.here(), fmt::format("block {} does not list as many predecessors as "
                                                   "it counts. Was the file cut short?",
                                                   words[0]));
        }
        if (listed[tail]) {
            throw Error(reader.here(), fmt::format("block {} is listed twice", words[0]));
        }
        listed[tail] = true;
        for (std::size_t word = 2; word < words.size(); ++word) {
            arcs.push_back({tail, rowOf(words[word])});
        }
    }
    if (const auto missing =
            std::ranges::find_if(rowOfBlock, [&](Vertex row) { return !listed[row]; });
        missing != rowOfBlock.end()) {
        throw Error({file}, fmt::format("block {} has no line. Was the file cut short?",
                                        missing - rowOfBlock.begin()));
    }
    if (reader.input().lastLineWasUnended() && reader.words().empty()) {
        warnings.push_back(describe(reader.here(), unendedLineWarning));
    }
    return Digraph(rowOfBlock.size(), arcs);
}

} // namespace pitwright
