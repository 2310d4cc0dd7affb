#include "ui/widgets/file_dialogs.h"

#include "ui/widgets/labels.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace batten::ui {
namespace {

constexpr const char* lastFolderKey = "lastFolder";

QString lastFolder() {
    return QSettings().value(lastFolderKey, QDir::currentPath()).toString();
}

QString chosenPath(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue(lastFolderKey, QFileInfo(path).absolutePath());
    return path;
}

int showBox(QWidget* parent, QMessageBox::Icon icon, const QString& headline, const QString& detail,
            const QStringList& answers) {
    QMessageBox box(icon, QMessageBox::tr("Batten"), {}, QMessageBox::NoButton, parent);
    // The informative text has no format of its own to set, so both parts go in the main text.
    box.setTextFormat(Qt::RichText);
    box.setText("<p><b>" + headline.toHtmlEscaped() + "</b></p><p>" +
                detail.toHtmlEscaped().replace('\n', "<br>") + "</p>");
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers) {
        buttons.append(box.addButton(answer, QMessageBox::ActionRole));
    }
    box.setDefaultButton(static_cast<QPushButton*>(buttons.front()));
    box.setEscapeButton(buttons.back());
    box.exec();
    const qsizetype chosen = buttons.indexOf(box.clickedButton());
    return static_cast<int>(chosen < 0 ? buttons.size() - 1 : chosen);
}

} // namespace

QString askOpenPath(QWidget* parent, const QString& title, const QString& filters) {
    QFileDialog dialog(parent, title, lastFolder(), filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenPath(dialog);
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QString& filters) {
    const bool isPath = QDir::isAbsolutePath(suggestion) && QFileInfo(suggestion).dir().exists();
    QFileDialog dialog(parent, title, isPath ? QFileInfo(suggestion).path() : lastFolder(),
                       filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto useSuffixOf = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1));
    };
    useSuffixOf(filters);
    QObject::connect(&dialog, &QFileDialog::filterSelected, useSuffixOf);
    QString name = isPath ? QFileInfo(suggestion).completeBaseName() : suggestion;
    dialog.selectFile(name.replace(QRegularExpression(R"([/\\:*?"<>|])"), "_") + '.' +
                      dialog.defaultSuffix());
    return chosenPath(dialog);
}

QString exportThroughDialog(QWidget* parent, const QString& title, const QString& suggestion,
                            const QString& filters,
                            const std::function<Warnings(const QString& path)>& write) {
    QString path = askSavePath(parent, title, suggestion, filters);
    try {
        if (!path.isEmpty()) {
            showWarnings(parent, QMessageBox::tr("%1 was written").arg(QFileInfo(path).fileName()),
                         write(path));
        }
        return path;
    } catch (const std::exception& error) {
        showError(parent, QMessageBox::tr("The file was not written"), error);
        return {};
    }
}

int ask(QWidget* parent, const QString& headline, const QString& detail,
        const QStringList& answers) {
    return showBox(parent, QMessageBox::Question, headline, detail, answers);
}

void showError(QWidget* parent, const QString& headline, const std::exception& error) {
    // Not made a sentence: it may start with a path.
    showBox(parent, QMessageBox::Warning, headline, qs(error.what()), {QMessageBox::tr("OK")});
}

void showWarnings(QWidget* parent, const QString& headline, const Warnings& warnings) {
    constexpr int shown = 10;
    QStringList lines;
    for (const std::string& warning : warnings) {
        lines.append(sentence(warning));
    }
    if (lines.size() > shown) {
        lines = lines.first(shown) << QMessageBox::tr("…and %1 more.").arg(lines.size() - shown);
    }
    if (!lines.isEmpty()) {
        showBox(parent, QMessageBox::Information, headline, lines.join('\n'),
                {QMessageBox::tr("OK")});
    }
}

} // namespace batten::ui
