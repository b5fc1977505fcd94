#include "ui/document/recovery.h"

#include "core/io/files/atomic_file.h"
#include "core/project/project_file.h"
#include "ui/widgets/qt_text.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace pitwright {
namespace {

QDir recoveryFolder() {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) +
                      "/recovery");
    folder.mkpath(".");
    return folder;
}

} // namespace

Recovery::Recovery(Document& document)
    : document_(document),
      copy_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".pitwright")),
      lock_(copy_ + ".lock") {
    lock_.tryLock();
    timer_.setSingleShot(true);
    timer_.setInterval(500);
    connect(&timer_, &QTimer::timeout, this, &Recovery::update);
    connect(&document, &Document::projectChanged, &timer_, qOverload<>(&QTimer::start));
}

Recovery::~Recovery() {
    discard(copy_);
}

QStringList Recovery::abandonedCopies() {
    QStringList copies;
    for (const QFileInfo& file :
         recoveryFolder().entryInfoList({"*.pitwright"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            copies << file.filePath();
        }
    }
    return copies;
}

void Recovery::discard(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(copy + ".origin");
}

void Recovery::recover(const QString& copy) {
    Project project = readProject(toPath(copy));
    QFile origin(copy + ".origin");
    project.file = origin.open(QFile::ReadOnly) ? origin.readAll().toStdString() : "";
    project.modelFile = std::filesystem::weakly_canonical(project.modelFile);
    recovered_ = copy;
    recoveredModel_ = project.modelFile;
    document_.open(project, true);
}

void Recovery::update() {
    try {
        if (document_.isUnsaved()) {
            const std::filesystem::path& saved = document_.project().file;
            AtomicFile origin(toPath(copy_ + ".origin"));
            origin.write(saved.empty() ? "" : std::filesystem::absolute(saved).string());
            origin.commit();
            writeProject(document_.projectToSave(), toPath(copy_));
        } else {
            discard(copy_);
        }
        if (!recovered_.isEmpty() && document_.project().modelFile == recoveredModel_) {
            discard(std::exchange(recovered_, {}));
        }
    } catch (const std::exception& failure) {
        qWarning("Unsaved settings are not being backed up: %s", failure.what());
    }
}

} // namespace pitwright
