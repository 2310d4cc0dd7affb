#include "ui/shell/workspace.h"

#include "ui/shell/background_job.h"
#include "ui/shell/editor.h"

#include <QTabBar>

namespace batten::ui {

Workspace::Workspace(Document& document, const Workbench& workbench, QTabBar& pages)
    : document_(document), workbench_(workbench), pages_(pages) {
    // Stands in when an editor goes, so that the stack never shows one of its own choosing.
    addWidget(new QWidget);
    connect(&document, &Document::changed, this, &Workspace::followDocument);
    connect(&document, &Document::aboutToReset, this, &Workspace::closeAll);
    connect(&pages, &QTabBar::currentChanged, this, [this](int page) {
        open_[document_.currentStudy()].page = page;
        followDocument();
    });
}

void Workspace::close(const OpenStudy& open) {
    for (Editor* editor : open.editors) {
        if (editor == nullptr) {
            continue;
        }
        if (editor == editor_) {
            setCurrentIndex(0);
        }
        for (BackgroundJob* job : editor->findChildren<BackgroundJob*>()) {
            job->cancel();
        }
        removeWidget(editor);
        // One of its own functions may have led here.
        editor->setParent(nullptr);
        editor->deleteLater();
        connect(this, &QObject::destroyed, editor, [editor] { delete editor; });
    }
}

void Workspace::closeAll() {
    for (const auto& entry : std::exchange(open_, {})) {
        close(entry.second);
    }
}

/// A renamed study keeps its place in the list, and so keeps its editors.
void Workspace::followRename() {
    const auto& studies = document_.project().studies;
    const std::string& current = document_.currentStudy();
    const auto index = std::ranges::find(studies, current, &Study::name) - studies.begin();
    if (current != shown_ && index == shownIndex_ && studies.size() == studyCount_ &&
        findStudy(document_.project(), shown_) == nullptr) {
        if (auto entry = open_.extract(shown_)) {
            entry.key() = current;
            open_.insert(std::move(entry));
        }
    }
    shown_ = current;
    shownIndex_ = index;
    studyCount_ = studies.size();
}

void Workspace::followDocument() {
    followRename();
    std::vector<std::pair<Editor*, Study>> followers;
    std::erase_if(open_, [&](const auto& entry) {
        const Study* study = findStudy(document_.project(), entry.first);
        if (study == nullptr || study->kind() != entry.second.kind) {
            close(entry.second);
            return true;
        }
        for (Editor* editor : entry.second.editors) {
            if (editor != nullptr) {
                followers.emplace_back(editor, *study);
            }
        }
        return false;
    });
    Editor* const wanted = currentEditor();
    const bool switches = std::exchange(editor_, wanted) != wanted;
    if (switches) {
        setCurrentIndex(0);
    }
    for (const auto& [editor, study] : followers) {
        editor->follow(study);
    }
    if (switches) {
        setCurrentWidget(wanted != nullptr ? wanted : widget(0));
        emit editorChanged();
    }
}

Editor* Workspace::currentEditor() {
    const Study* study = findStudy(document_.project(), document_.currentStudy());
    const StudyKind* kind = study != nullptr ? workbench_.kindOf(*study) : nullptr;
    if (kind == nullptr) {
        showTabs(nullptr, 0);
        return nullptr;
    }
    OpenStudy& open = open_[study->name];
    open.kind = kind->kind;
    open.editors.resize(kind->pages.size());
    showTabs(kind, open.page);
    Editor*& editor = open.editors[open.page];
    if (editor == nullptr) {
        editor = kind->pages[open.page].makeEditor(document_, *study);
        addWidget(editor);
        connect(editor, &Editor::hintChanged, this, &Workspace::hintChanged);
        connect(editor, &Editor::materialsRequested, this, &Workspace::materialsRequested);
    }
    return editor;
}

void Workspace::showTabs(const StudyKind* kind, int page) {
    QStringList titles;
    // A single page needs no tab.
    for (std::size_t i = 0; kind != nullptr && kind->pages.size() > 1 && i < kind->pages.size();
         ++i) {
        titles << kind->pages[i].title;
    }
    const QSignalBlocker blocker(pages_);
    if (pages_.property("titles").toStringList() != titles) {
        pages_.setProperty("titles", titles);
        while (pages_.count() > 0) {
            pages_.removeTab(0);
        }
        for (const QString& title : titles) {
            pages_.addTab(title);
        }
    }
    pages_.setCurrentIndex(page);
}

} // namespace batten::ui
