#pragma once

#include <QDialog>
#include <QUrl>

class QTextBrowser;
class QToolButton;

namespace pitwright {

/// The manual that is installed with the program, in a window that can stay open beside the work.
class Manual : public QDialog {
    Q_OBJECT

public:
    explicit Manual(QWidget* parent);

    /// As in "window.md#slopes".
    void openAt(const QString& place);

private:
    void follow(const QUrl& link);
    void showPage(const QUrl& place);
    void fitPictures();

    QTextBrowser* page_;
    QToolButton* back_;
    QList<QUrl> visited_;
};

} // namespace pitwright
