#pragma once

#include <QLocale>
#include <QProcess>
#include <QTemporaryDir>

#include <locale>

namespace batten::test {

/// While it lives, C, C++, Qt and every program started use the locale, such as "de_DE". The
/// locale is compiled into a temporary folder, so the machine need not have it installed.
class ForeignLocale {
public:
    explicit ForeignLocale(const QString& name) {
        const QString full = name + ".UTF-8";
        QProcess::execute("localedef", {"-i", name, "-f", "UTF-8", folder_.filePath(full)});
        qputenv("LOCPATH", folder_.path().toUtf8());
        qputenv("LC_ALL", full.toUtf8());
        std::locale::global(std::locale(full.toStdString()));
        QLocale::setDefault(QLocale(name));
    }

    ~ForeignLocale() {
        qunsetenv("LOCPATH");
        qputenv("LC_ALL", "C.UTF-8");
        std::locale::global(std::locale::classic());
        QLocale::setDefault(QLocale::c());
    }

private:
    QTemporaryDir folder_;
};

} // namespace batten::test
