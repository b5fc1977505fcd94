#include "ui/window/manual.h"

#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QDesktopServices>
#include <QDir>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolButton>

namespace pitwright {
namespace {

constexpr int pictureWidth = 760;

QUrl manualFolder() {
    return QUrl::fromLocalFile(QApplication::applicationDirPath() +
                               "/../share/doc/pitwright/docs/");
}

/// As links to a heading are written.
QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])");
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

} // namespace

Manual::Manual(QWidget* parent)
    : QDialog(parent), page_(new QTextBrowser),
      back_(makeIconButton("manualBack", Glyph::back, "Back", [this] {
          visited_.removeLast();
          showPage(visited_.takeLast());
      })) {
    setWindowTitle("Pitwright Manual");
    resize(QSize(pictureWidth + 90, 760).boundedTo(screen()->availableSize() - QSize(40, 70)));
    page_->setObjectName("manualPage");
    page_->setOpenLinks(false);
    connect(page_, &QTextBrowser::anchorClicked, this, &Manual::follow);
    const auto link = [this](const char* text, const char* place) {
        QPushButton* button = makeButton("", text, [=, this] { openAt(place); });
        button->setAutoDefault(false);
        return button;
    };
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        packedLeft({back_, link("Tutorial", "tutorial.md"), link("The Window", "window.md"),
                    link("Mouse and Keys", "window.md#mouse-and-keys")}));
    layout->addWidget(page_, 1);
}

void Manual::openAt(const QString& place) {
    show();
    raise();
    showPage(manualFolder().resolved(QUrl(place)));
    page_->setFocus();
}

void Manual::follow(const QUrl& link) {
    const QUrl place = visited_.back().resolved(link);
    if (place.isLocalFile() && place.path().endsWith(".md")) {
        showPage(place);
    } else {
        QDesktopServices::openUrl(place);
    }
}

void Manual::showPage(const QUrl& place) {
    visited_ << place;
    back_->setEnabled(visited_.size() > 1);
    QFile file(place.toLocalFile());
    if (!file.open(QFile::ReadOnly)) {
        page_->setPlainText("This page of the manual is not installed: " +
                            QDir::cleanPath(file.fileName()));
        return;
    }
    QTextDocument& text = *page_->document();
    page_->setSearchPaths({QFileInfo(file).path()});
    page_->setMarkdown(QString::fromUtf8(file.readAll()));
    text.setDocumentMargin(18);
    fitPictures();
    for (QTextFrame* frame : text.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(palette().mid());
            format.setCellPadding(4);
            table->setFormat(format);
        }
    }
    for (QTextBlock block = text.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 0) {
            continue;
        }
        QTextBlockFormat format = block.blockFormat();
        format.setTopMargin(14);
        QTextCursor(block).setBlockFormat(format);
    }
    for (QTextBlock block = text.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == place.fragment()) {
            // From the end, so that it comes to rest at the top.
            page_->moveCursor(QTextCursor::End);
            page_->setTextCursor(QTextCursor(block));
        }
    }
}

void Manual::fitPictures() {
    QTextDocument& text = *page_->document();
    for (QTextBlock block = text.begin(); block.isValid(); block = block.next()) {
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            const QTextImageFormat format = part.fragment().charFormat().toImageFormat();
            if (!format.isValid()) {
                continue;
            }
            // Scaled here, since the browser's own scaling is coarse.
            QImage picture = QImage(page_->searchPaths().front() + "/" + format.name());
            if (!picture.isNull()) {
                picture = picture.scaledToWidth(int(pictureWidth * devicePixelRatioF()),
                                                Qt::SmoothTransformation);
                picture.setDevicePixelRatio(devicePixelRatioF());
                text.addResource(QTextDocument::ImageResource, format.name(), picture);
            }
        }
    }
    text.markContentsDirty(0, text.characterCount());
}

} // namespace pitwright
