#include "ui/steps/results/doubts_dialog.h"

#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QVBoxLayout>

namespace pitwright {

DoubtsDialog::DoubtsDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), list_(new QScrollArea) {
    setWindowTitle("Doubts About the Input");
    setAttribute(Qt::WA_DeleteOnClose);
    resize(640, 460);
    list_->setWidgetResizable(true);
    list_->setFrameShape(QFrame::NoFrame);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(
        "", "The pit is optimal for the input as read. Settle each doubt by its setting, or accept "
            "it once you have checked it. An accepted doubt stays in the report."));
    layout->addWidget(list_, 1);
    layout->addWidget(buttons);
    // Queued, since the box that caused the change is replaced.
    connect(&document, &Document::shownChanged, this, &DoubtsDialog::showDoubts,
            Qt::QueuedConnection);
    connect(&document, &Document::projectChanged, this, &DoubtsDialog::showDoubts,
            Qt::QueuedConnection);
    showDoubts();
}

void DoubtsDialog::showDoubts() {
    const std::vector<Doubt> doubts = document_.doubts();
    if ((document_.shown() && document_.shown()->isPreview()) || shown_ == doubts) {
        return;
    }
    shown_ = doubts;
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(0, 6, 6, 0);
    layout->setSpacing(12);
    for (const Doubt& doubt : doubts) {
        layout->addWidget(makeCard(doubt));
    }
    if (doubts.empty()) {
        layout->addWidget(plainLabel("", "Nothing is in doubt."));
    }
    layout->addStretch();
    const int scrolled = list_->verticalScrollBar()->value();
    list_->setWidget(content);
    list_->verticalScrollBar()->setValue(scrolled);
}

QWidget* DoubtsDialog::makeCard(const Doubt& doubt) {
    QLabel* message = plainLabel("doubt", inWindowWords(doubt.message(), document_.project()));
    setTone(*message, doubt.isAccepted ? Tone::neutral : Tone::caution);
    auto* accepted = new QCheckBox("Accepted");
    accepted->setObjectName("acceptDoubt");
    accepted->setChecked(doubt.isAccepted);
    connect(accepted, &QCheckBox::toggled, this,
            [this, doubt](bool on) { document_.setAccepted(doubt, on); });
    QPushButton* settle = makeButton("settleDoubt", "Go to the Setting", [this, doubt] {
        accept();
        Q_EMIT document_.settingWanted(toQString(doubt.setting));
    });
    settle->setAutoDefault(false);

    auto* card = new QWidget;
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(message);
    layout->addWidget(sideBySide(
        {plainLabel("", "In doubt: " + toQString(sizeText(doubt.size))), accepted, settle}));
    return card;
}

} // namespace pitwright
