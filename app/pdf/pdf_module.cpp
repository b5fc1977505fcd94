#include "app/pdf/pdf_module.h"

#include "ui/steps/export/report_pdf.h"

#include <QGuiApplication>
#include <QLoggingCategory>
#include <QRawFont>

#include <clocale>

namespace pitwright {
namespace {

/// Qt gives fonts only while an application exists. This one needs no display or desktop.
template <class Work>
auto withOffscreenQt(Work work) {
    // A desktop's theme or input method would look for its display.
    for (const char* name : {"QT_QPA_PLATFORMTHEME", "QT_QPA_GENERIC_PLUGINS", "QT_IM_MODULE"}) {
        qunsetenv(name);
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QGuiApplication::setDesktopSettingsAware(false);
    QLoggingCategory::setFilterRules("*.warning=false");
    const std::string locale = std::setlocale(LC_ALL, nullptr);
    std::string name = "pitwright-cli";
    std::array<char*, 2> arguments{name.data(), nullptr};
    int count = 1;
    const QGuiApplication application(count, arguments.data());
    // Qt has just adopted the user's, which may write numbers with a comma.
    std::setlocale(LC_ALL, locale.c_str());
    return work();
}

bool hasFonts() {
    // With none, Qt still offers a font, which draws only boxes and has no tables.
    return withOffscreenQt([] { return !QRawFont::fromFont(QFont()).fontTable("cmap").isEmpty(); });
}

std::string offscreenPdfOf(const ReportDocument& report) {
    return withOffscreenQt([&] { return pdfOf(report); });
}

} // namespace
} // namespace pitwright

const pitwright::PdfModule* pitwrightPdfModule() {
    static constexpr pitwright::PdfModule functions{pitwright::hasFonts, pitwright::offscreenPdfOf};
    return &functions;
}
