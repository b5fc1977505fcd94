#include "ui/steps/model/doubt_list.h"

#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QPushButton>
#include <QScrollBar>

namespace pitwright {

DoubtList::DoubtList(Document& document) : document_(document) {
    setObjectName("doubtList");
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setFrameShape(QFrame::NoFrame);
    // Queued, since the box that caused the change is replaced.
    connect(&document, &Document::shownChanged, this, &DoubtList::showDoubts, Qt::QueuedConnection);
    connect(&document, &Document::projectChanged, this, &DoubtList::showDoubts,
            Qt::QueuedConnection);
}

void DoubtList::showDoubts() {
    const std::vector<Doubt> doubts = document_.doubts();
    if (std::exchange(shown_, doubts) == doubts) {
        return;
    }
    const qsizetype focused = findChildren<QCheckBox*>().indexOf(window()->focusWidget());
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->addWidget(makeHint(
        "", doubts.empty() ? "Nothing is in doubt."
                           : "The results hold for the input as read. Settle each doubt by its "
                             "setting, or accept it once you have checked it: it then stays in the "
                             "report."));
    for (const Doubt& doubt : doubts) {
        layout->addWidget(makeCard(doubt));
    }
    layout->addStretch();
    const int scrolled = verticalScrollBar()->value();
    setWidget(content);
    verticalScrollBar()->setValue(scrolled);
    if (QCheckBox* same = findChildren<QCheckBox*>().value(focused)) {
        same->setFocus();
    }
}

QWidget* DoubtList::makeCard(const Doubt& doubt) {
    QLabel* message = plainLabel("doubt", inWindowWords(doubt.message(), document_.project()));
    letNarrow(*message);
    setTone(*message, doubt.isAccepted ? Tone::neutral : Tone::caution);
    QLabel* size = makeHint("", toQString(sizeText(doubt.size)));
    QCheckBox* accepted = makeTick("acceptDoubt", "Accepted", doubt.isAccepted);
    connect(accepted, &QCheckBox::toggled, this,
            [this, doubt](bool on) { document_.setAccepted(doubt, on); });
    QPushButton* settle = makeButton("settleDoubt", "Go to the Setting", [this, doubt] {
        Q_EMIT document_.settingWanted(toQString(doubt.setting));
    });

    size->setWordWrap(false);
    auto* buttons = new QVBoxLayout;
    buttons->setSpacing(2);
    buttons->addWidget(sideBySide({settle, accepted}));
    buttons->addWidget(size);
    buttons->addStretch();
    auto* card = new QWidget;
    auto* layout = new QHBoxLayout(card);
    layout->setContentsMargins({});
    layout->addWidget(message, 1);
    layout->addLayout(buttons);
    return card;
}

} // namespace pitwright
