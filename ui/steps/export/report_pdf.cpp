#include "ui/steps/export/report_pdf.h"

#include "core/exports/plot.h"
#include "ui/charts/figure_painter.h"
#include "ui/widgets/qt_text.h"

#include <QBuffer>
#include <QPainter>

#include <QPdfWriter>

#include <numeric>

namespace pitwright {
namespace {

constexpr double pageWidth = Figure::pageWidth;
constexpr double headingHeight = 52;
constexpr double cellPadding = 5;
constexpr QColor quietInk{92, 102, 112};
constexpr QColor warningInk{150, 76, 0};
constexpr int wrapped = int{Qt::AlignLeft} | Qt::TextWordWrap;

/// Lays parts out down the pages, in a figure's units.
class Pages {
public:
    Pages(QPdfWriter& pdf, QString footer) : pdf_(pdf), painter_(&pdf), footer_(std::move(footer)) {
        const double scale = pdf.width() / pageWidth;
        painter_.scale(scale, scale);
        bottom_ = pdf.height() / scale - 30;
        signPage();
    }

    void addFront(const ReportDocument& report) {
        addParagraph(report.title, 26, true, toQColor(ink::dark));
        addParagraph(report.subtitle, 13, false, quietInk);
        y_ += 12;
        for (std::span rest(report.headlines); !rest.empty();) {
            rest = rest.subspan(addRowOfHeadlines(rest));
        }
        y_ += 4;
        if (openCount(report.doubts) > 0) {
            addParagraph(caveatOf(report.doubts), 13, true, warningInk);
        }
        for (const Doubt& doubt : report.doubts) {
            addParagraph(reportLineOf(doubt), 13, false, doubt.isAccepted ? quietInk : warningInk);
            y_ += 4;
        }
        for (const std::string& warning : warningsBesides(report.doubts, report.warnings)) {
            addParagraph("Warning: " + warning, 13, false, warningInk);
        }
    }

    void add(const Figure& figure) {
        addHeading(figure.title, figure.height);
        painter_.save();
        painter_.translate(0, y_);
        setFont(Figure::fontSize, false);
        paintFigure(painter_, figure, toQColor);
        painter_.restore();
        y_ += figure.height;
    }

    void add(const ReportTable& table) {
        int size = 12;
        std::vector<double> widths = widthsOf(table, size);
        while (size > 5 && std::reduce(widths.begin(), widths.end()) > pageWidth) {
            widths = widthsOf(table, --size);
        }
        const double stretch = pageWidth / std::reduce(widths.begin(), widths.end());
        std::ranges::for_each(widths, [&](double& width) { width *= stretch; });
        const auto textsOf = [&](std::optional<std::size_t> row) {
            QStringList texts;
            for (std::size_t column = 0; column < widths.size(); ++column) {
                texts << (row ? toQString(table.textAt(*row, column))
                              : brokenAtItsUnit(table.columns[column].heading, widths[column]));
            }
            return texts;
        };
        addHeading(table.title, 20.0 * double(std::min<std::size_t>(table.rows.size() + 1, 12)));
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const bool isTotal = table.isTotal(row);
            setFont(size, isTotal);
            // The last rows stay together, so that a total is never alone on a page.
            const double needed =
                heightOf(textsOf(row), widths) * (row + 3 == table.rows.size() ? 3 : 1);
            if ((makeRoom(needed) || row == 0) && table.hasHeadings()) {
                setFont(size, true);
                addRow(table, textsOf(std::nullopt), widths, toQColor(ink::faint));
            }
            setFont(size, isTotal);
            addRow(table, textsOf(row), widths,
                   isTotal        ? toQColor(ink::faint)
                   : row % 2 == 1 ? QColor(245, 247, 250)
                                  : Qt::white);
        }
    }

private:
    /// Returns how many fitted.
    std::size_t addRowOfHeadlines(std::span<const ReportDocument::Headline> headlines) {
        constexpr double gap = 8;
        constexpr double padding = 10;
        std::vector<double> widths;
        double left = pageWidth + gap;
        for (const auto& [label, figure] : headlines) {
            const double width =
                std::max(widthOf(label, 12, false), widthOf(figure, 16, true)) + 2 * padding + gap;
            if (width > left && !widths.empty()) {
                break;
            }
            widths.push_back(width);
            left -= width;
        }
        const double spare = left / double(widths.size());
        double x = 0;
        for (std::size_t index = 0; index < widths.size(); x += widths[index++] + spare) {
            painter_.fillRect(QRectF(x, y_, widths[index] + spare - gap, 56),
                              QColor(240, 244, 249));
            setFont(12, false, quietInk);
            painter_.drawText(QPointF(x + padding, y_ + 21), toQString(headlines[index].label));
            setFont(16, true);
            painter_.drawText(QPointF(x + padding, y_ + 44), toQString(headlines[index].figure));
        }
        y_ += 56 + gap;
        return widths.size();
    }

    void setFont(double size, bool bold, QColor colour = toQColor(ink::dark)) {
        QFont font = painter_.font();
        font.setPixelSize(static_cast<int>(size));
        font.setBold(bold);
        font.setHintingPreference(QFont::PreferNoHinting);
        painter_.setFont(font);
        painter_.setPen(colour);
    }

    double widthOf(const std::string& text, double size, bool bold) {
        setFont(size, bold);
        return painter_.boundingRect(QRectF(), Qt::AlignLeft, toQString(text)).width();
    }

    std::vector<double> widthsOf(const ReportTable& table, int size) {
        if (!table.hasHeadings()) {
            return {pageWidth * 0.28, pageWidth * 0.71};
        }
        std::vector<double> widths;
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            double width = 0;
            for (const QString& word : toQString(table.columns[column].heading).split(' ')) {
                width = std::max(width, widthOf(word.toStdString(), size, true));
            }
            for (std::size_t row = 0; row < table.rows.size(); ++row) {
                width =
                    std::max(width, widthOf(table.textAt(row, column), size, table.isTotal(row)));
            }
            widths.push_back(std::min(width, pageWidth / 4) + 2 * cellPadding + 1);
        }
        return widths;
    }

    /// Qt would rather break a unit such as g/t at its stroke.
    QString brokenAtItsUnit(const std::string& heading, double width) const {
        QString text = toQString(heading);
        const bool fits =
            painter_.fontMetrics().horizontalAdvance(text) < width - 2 * cellPadding - 1;
        if (const qsizetype comma = text.lastIndexOf(", ");
            !fits && comma >= 0 && text.contains('/')) {
            text[comma + 1] = '\n';
        }
        return text;
    }

    double heightOf(const QStringList& texts, const std::vector<double>& widths) {
        double height = 0;
        for (int column = 0; column < texts.size(); ++column) {
            const QRectF room(0, 0, widths[column] - 2 * cellPadding, 0);
            height = std::max(height, painter_.boundingRect(room, wrapped, texts[column]).height());
        }
        return height + 6;
    }

    void addRow(const ReportTable& table, const QStringList& texts,
                const std::vector<double>& widths, QColor backing) {
        const double height = heightOf(texts, widths);
        painter_.fillRect(QRectF(0, y_, pageWidth, height), backing);
        double x = 0;
        for (int column = 0; column < texts.size(); x += widths[column++]) {
            painter_.drawText(
                QRectF(x + cellPadding, y_ + 3, widths[column] - 2 * cellPadding, height),
                table.columns[column].decimals ? int{Qt::AlignRight} | Qt::TextWordWrap : wrapped,
                texts[column]);
        }
        y_ += height;
    }

    void addParagraph(const std::string& text, double size, bool bold, QColor colour) {
        setFont(size, bold);
        const double height = heightOf({toQString(text)}, {pageWidth});
        makeRoom(height);
        setFont(size, bold, colour);
        painter_.drawText(QRectF(0, y_, pageWidth - 2 * cellPadding, height), wrapped,
                          toQString(text));
        y_ += height;
    }

    void addHeading(const std::string& title, double keptWithIt) {
        makeRoom(headingHeight + keptWithIt);
        setFont(16, true);
        painter_.drawText(QPointF(0, y_ + 36), toQString(title));
        painter_.fillRect(QRectF(0, y_ + 43, pageWidth, 1.5), toQColor(ink::accent));
        y_ += headingHeight;
    }

    /// True if it took a new page.
    bool makeRoom(double height) {
        if (y_ == 0 || y_ + height <= bottom_) {
            return false;
        }
        pdf_.newPage();
        signPage();
        return true;
    }

    void signPage() {
        y_ = 0;
        setFont(11, false, quietInk);
        const QRectF foot(0, bottom_ + 12, pageWidth, 18);
        painter_.drawText(foot, Qt::AlignLeft, footer_);
        painter_.drawText(foot, Qt::AlignRight, QString::number(++page_));
    }

    QPdfWriter& pdf_;
    QPainter painter_;
    QString footer_;
    double bottom_ = 0;
    double y_ = 0;
    int page_ = 0;
};

} // namespace

std::string pdfOf(const ReportDocument& report) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    {
        QPdfWriter pdf(&bytes);
        pdf.setTitle(toQString(report.title));
        pdf.setCreator("Pitwright");
        pdf.setPageSize(QPageSize(QPageSize::A4));
        pdf.setPageMargins({14, 14, 14, 10}, QPageLayout::Millimeter);
        Pages pages(pdf, toQString(report.title + " · " + report.subtitle));
        pages.addFront(report);
        for (const auto& part : report.parts) {
            std::visit([&](const auto& content) { pages.add(content); }, part);
        }
    }
    return bytes.data().toStdString();
}

} // namespace pitwright
