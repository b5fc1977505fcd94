#pragma once

#include <QLineEdit>

#include <functional>

namespace pitwright {

/// Applies what was typed on Enter or on leaving. An entry that is refused stays, marked as wrong,
/// until it is put right, Escape is pressed, or the value changes some other way.
class TextField : public QLineEdit {
public:
    /// May throw Error.
    using Apply = std::function<void(const std::string& typed)>;

    /// `label` names it in the account of a problem.
    TextField(QString label, Apply apply);

    /// The value that is in use.
    void showValue(const QString& value);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void applyEntry();
    void showValueInUse();

    QString label_;
    Apply apply_;
    QString value_;
};

/// "Dilution: it must be from 0 to 1. It is still 3%."
QString refusalText(const QString& label, const QString& cause, const QString& valueInUse);

} // namespace pitwright
