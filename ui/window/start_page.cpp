#include "ui/window/start_page.h"

#include "ui/widgets/qt_text.h"
#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QCommandLinkButton>
#include <QDateTime>
#include <QDir>

namespace pitwright {
namespace {

QDir samplesFolder() {
    return QDir(QApplication::applicationDirPath() + "/../share/pitwright/sample_deposits")
        .canonicalPath();
}

void addLink(QBoxLayout& column, const QString& name, const QString& title, const QString& detail,
             const std::function<void()>& onClick) {
    auto* link = new QCommandLinkButton(QString(title).replace('&', "&&"), detail);
    link->setObjectName(name);
    link->setIcon({});
    QObject::connect(link, &QPushButton::clicked, link, onClick, Qt::QueuedConnection);
    column.addWidget(link);
}

} // namespace

StartPage::StartPage(FileCommands& files) : files_(files) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setAlignment(Qt::AlignHCenter);
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    auto* own = new QVBoxLayout;
    own->addWidget(makeHeading("", "Your models", 1.3));
    addLink(*own, "openLink", "Open…",
            "A block model or a project. You can also drop one on this window.",
            [this] { files_.chooseAndOpen(); });
    for (const QString& copy : Recovery::abandonedCopies().mid(0, 3)) {
        addLink(*own, "recover", "Recover unsaved work",
                "From " + QFileInfo(copy).lastModified().toString("d MMMM, HH:mm") +
                    ", when Pitwright stopped unexpectedly",
                [=, this] { files_.recover(copy); });
    }
    for (const QString& file : FileCommands::recentFiles().mid(0, 5)) {
        addLink(*own, "recent", QFileInfo(file).fileName(),
                fontMetrics().elidedText(QFileInfo(file).path(), Qt::ElideMiddle, 340),
                [=, this] { files_.open(toPath(file)); });
    }
    own->addStretch();
    auto* samples = new QVBoxLayout;
    samples->addWidget(makeHeading("", "Synthetic samples", 1.3));
    for (const auto& [name, title, detail] :
         {std::tuple{"porphyry", "Copper-gold porphyry", "Two metals, a mill and a heap leach"},
          {"porphyry-study", "The porphyry, as a study",
           "With classes, smelter terms, capital and tax"},
          {"vein", "Gold vein", "A rosette, and a weak zone of saprolite"},
          {"iron", "Layered iron", "Direct shipping ore, and a concentrator"}}) {
        addLink(*samples, name, title, detail,
                [this, file = samplesFolder().filePath(name + QString(".pitwright"))] {
                    files_.open(toPath(file));
                });
    }
    samples->addStretch();

    auto* content = new QWidget;
    content->setMaximumWidth(900);
    auto* layout = new QGridLayout(content);
    layout->setContentsMargins(30, 70, 30, 20);
    layout->setHorizontalSpacing(50);
    auto* icon = new QLabel;
    icon->setPixmap(QIcon(":/pitwright.png").pixmap(64));
    auto* title = new QHBoxLayout;
    title->setSpacing(16);
    title->addWidget(icon);
    title->addWidget(makeHeading("", "Pitwright", 3), 1);
    layout->addLayout(title, 0, 0, 1, 2);
    layout->addWidget(plainLabel("", "Exact, live open-pit optimisation"), 1, 0, 1, 2);
    layout->setRowMinimumHeight(2, 30);
    layout->addLayout(own, 3, 0);
    layout->addLayout(samples, 3, 1);
    layout->setRowStretch(3, 1);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);
    setWidget(content);
    content->show();
}

} // namespace pitwright
