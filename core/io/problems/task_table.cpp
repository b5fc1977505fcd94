#include "core/io/problems/task_table.h"

#include "core/io/files/line_reader.h"
#include "core/io/tables/fields.h"
#include "core/io/tables/table_layout.h"
#include "core/support/letters.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace pitwright {
namespace {

enum TaskColumn { nameColumn, minColumn, normalColumn, costColumn, afterColumn };
constexpr std::array<std::string_view, 5> taskColumnNames{"task", "min_duration", "normal_duration",
                                                          "crash_cost", "after"};

struct TaskHeader {
    char separator = ',';
    std::array<std::size_t, 5> fieldOf{};
    std::size_t width = 0;
};

struct TaskRow {
    std::size_t line = 0;
    std::array<std::string, 5> cells;
};

std::optional<TaskHeader> taskHeaderIn(const std::string& line) {
    for (const char separator : {',', ';', '\t', '|', blankSeparator}) {
        std::vector<std::string> names;
        for (const std::string_view field : splitFields(line, separator)) {
            std::ranges::replace(names.emplace_back(lowerCase(field)), ' ', '_');
        }
        TaskHeader header{separator, {}, names.size()};
        std::ranges::transform(taskColumnNames, header.fieldOf.begin(), [&](std::string_view name) {
            return std::ranges::count(names, name) == 1
                       ? static_cast<std::size_t>(std::ranges::find(names, name) - names.begin())
                       : names.size();
        });
        if (std::ranges::max(header.fieldOf) < names.size()) {
            return header;
        }
    }
    return std::nullopt;
}

TaskRow taskRowIn(const std::string& line, const TaskHeader& header, const LineReader& reader) {
    std::vector<std::string_view> fields = splitFields(line, header.separator);
    const bool endsInAfter = header.fieldOf[afterColumn] + 1 == header.width;
    const bool listMaySpill = endsInAfter && (header.separator == ';' || header.separator == '|');
    while (fields.size() > header.width && fields.back().empty()) {
        fields.pop_back();
    }
    if (fields.size() + (endsInAfter ? 1 : 0) < header.width ||
        (fields.size() > header.width && !listMaySpill)) {
        throw Error(reader.here(), fmt::format("this row has {}, but the header has {}",
                                               counted(fields.size(), "field"), header.width));
    }
    fields.resize(std::max(fields.size(), header.width));
    TaskRow row{reader.lineNumber()};
    std::ranges::transform(header.fieldOf, row.cells.begin(),
                           [&](std::size_t field) { return fieldText(fields[field]); });
    for (std::size_t extra = header.width; extra < fields.size(); ++extra) {
        row.cells[afterColumn] += ";" + fieldText(fields[extra]);
    }
    return row;
}

Task taskOf(const TaskRow& row, std::optional<char> decimalMark,
            const std::filesystem::path& file) {
    const auto number = [&](TaskColumn column) {
        const std::string& cell = row.cells[column];
        const Location place{file, row.line, std::string(taskColumnNames[column]), cell};
        const auto parsed = parseGroupedNumber(cell, decimalMark.value_or('.'));
        if (!parsed) {
            throw Error(place, cell.empty() ? "the number is missing" : "is not a number");
        }
        if (!decimalMark && cell.find_first_of(",.") != std::string::npos) {
            throw Error(place, "could have decimals or thousands: write it with no thousands mark "
                               "and other than three decimals");
        }
        if (column != costColumn && (*parsed != std::floor(*parsed) || std::abs(*parsed) > 1e15)) {
            throw Error(place, "is not a whole duration: count time in a unit that makes it one");
        }
        return *parsed;
    };
    Task task{row.cells[nameColumn]};
    task.minDuration = static_cast<Amount>(number(minColumn));
    task.normalDuration = static_cast<Amount>(number(normalColumn));
    task.crashCost = number(costColumn);
    task.after = taskNamesIn(row.cells[afterColumn]);
    return task;
}

/// A spreadsheet may write one name as 1 in one column and as 1.0 in another.
void matchSpellings(std::vector<Task>& tasks) {
    const auto keyOf = [](const std::string& name) {
        const auto number = parseNumber(name);
        return number ? fmt::format("{}", *number) : foldedCase(name);
    };
    std::multimap<std::string, std::string> names;
    for (const Task& task : tasks) {
        names.emplace(keyOf(task.name), task.name);
    }
    for (Task& task : tasks) {
        for (std::string& earlier : task.after) {
            if (names.count(keyOf(earlier)) == 1) {
                earlier = names.find(keyOf(earlier))->second;
            }
        }
    }
}

} // namespace

std::vector<std::string> taskNamesIn(std::string after) {
    std::ranges::replace(after, '|', ';');
    std::vector<std::string> names;
    for (const std::string_view name : split(after, ';')) {
        if (!trimmed(name).empty() && trimmed(name) != "-") {
            names.emplace_back(trimmed(name));
        }
    }
    return names;
}

TaskNetwork readTasks(const std::filesystem::path& file) {
    LineReader reader(file);
    std::optional<TaskHeader> header;
    std::vector<TaskRow> rows;
    std::optional<char> decimalMark;
    while (reader.next()) {
        const std::string line = std::string(reader.line()) + '\n';
        if (!header) {
            header = taskHeaderIn(line);
        } else if (!isEmptyRow(line, header->separator) &&
                   !(line.starts_with("# ") &&
                     splitFields(line, header->separator).size() + 1 < header->width)) {
            rows.push_back(taskRowIn(line, *header, reader));
            for (const TaskColumn column : {minColumn, normalColumn, costColumn}) {
                if (!decimalMark) {
                    decimalMark = decimalMarkShownBy(rows.back().cells[column]);
                }
            }
        }
    }
    if (rows.empty()) {
        throw Error({file}, header ? "has no tasks"
                                   : "has no header with each of the columns task, min_duration, "
                                     "normal_duration, crash_cost and after");
    }
    std::vector<Task> tasks;
    std::vector<Location> places;
    for (const TaskRow& row : rows) {
        tasks.push_back(
            taskOf(row, header->separator == ',' ? decimalMark.value_or('.') : decimalMark, file));
        places.push_back({file, row.line});
    }
    matchSpellings(tasks);
    return TaskNetwork(std::move(tasks), places);
}

} // namespace pitwright
