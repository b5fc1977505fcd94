#pragma once

#include "ui/document/document.h"

#include <QLockFile>
#include <QTimer>

namespace pitwright {

/// Keeps a copy of unsaved settings on the disk, and removes it when they are saved or discarded.
/// A copy that no running program has locked was left by a crash.
class Recovery : public QObject {
public:
    explicit Recovery(Document& document);
    ~Recovery() override;

    static QStringList abandonedCopies();
    /// Opens one as unsaved work on the project that it came from. Throws Error.
    void recover(const QString& copy);
    static void discard(const QString& copy);

private:
    void update();

    Document& document_;
    QString copy_;
    QString recovered_; ///< Kept until our own copy replaces it.
    std::filesystem::path recoveredModel_;
    QLockFile lock_;
    QTimer timer_;
};

} // namespace pitwright
