#include "core/io/json_parser.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/files.h"

#include <QJsonDocument>

#include <algorithm>
#include <set>

namespace batten::io {
namespace {

[[noreturn]] void refuseAt(const QByteArray& json, qsizetype offset, const std::string& problem) {
    const QByteArray before = json.left(offset);
    const bool oldMacLines = !json.contains('\n');
    const char lineEnd = oldMacLines ? '\r' : '\n';
    const qsizetype column = QString::fromUtf8(before.mid(before.lastIndexOf(lineEnd) + 1)).size();
    throw Error(text("line ", before.count(lineEnd) + 1, ", column ", column + 1, ": ", problem));
}

qsizetype firstLineNotUtf8(const QByteArray& bytes) {
    qsizetype start = 0;
    for (qsizetype end = 0; (end = bytes.indexOf('\n', start)) >= 0; start = end + 1) {
        if (!QByteArrayView(bytes).sliced(start, end - start).isValidUtf8()) {
            break;
        }
    }
    return bytes.left(start).count('\n') + 1;
}

/// Qt's parser has no limit on memory, keeps the last of two equal keys in silence, and has terse
/// words for the usual slips of hand editing. This pass over the text makes up for all three.
void checkStructure(const QByteArray& json) {
    const std::string_view all(json.constData(), json.size());
    struct Container {
        std::set<std::string_view> keys;
        qsizetype items = 1;
    };
    std::vector<Container> open;
    std::string_view lastString;
    qsizetype values = 0;
    qsizetype openComma = -1;
    for (qsizetype at = 0; at < json.size(); ++at) {
        const char c = all[at];
        if (c == '"') {
            const qsizetype start = at;
            for (++at; at < json.size() && all[at] != '"'; ++at) {
                at += all[at] == '\\' ? 1 : 0;
            }
            lastString = all.substr(start + 1, at - start - 1);
        } else if (c == '{' || c == '[') {
            if (std::ssize(open) == maxJsonDepth) {
                refuseAt(json, at, text("nesting is deeper than the limit of ", maxJsonDepth));
            }
            open.emplace_back();
        } else if ((c == '}' || c == ']') && !open.empty()) {
            if (openComma >= 0) {
                refuseAt(json, openComma, "remove the comma after the last item");
            }
            open.pop_back();
        } else if (c == ':' && !open.empty() && !open.back().keys.insert(lastString).second) {
            refuseAt(json, at, text("the key \"", lastString.substr(0, 60), "\" is given twice"));
        } else if (c == ',' && !open.empty() && ++open.back().items > maxJsonListItems) {
            refuseAt(json, at, text("a list is longer than the limit of ", maxJsonListItems));
        } else if (c == '/' || c == '#') {
            refuseAt(json, at, "JSON has no comments or arithmetic");
        }
        if ((c == ',' || c == '[' || c == '{') && ++values > maxJsonValues) {
            refuseAt(json, at, text("there are more values than the limit of ", maxJsonValues));
        }
        if (static_cast<unsigned char>(c) > ' ') {
            openComma = c == ',' ? at : -1;
        }
    }
}

} // namespace

QJsonObject parseJsonObject(const QByteArray& bytes) {
    const auto json = unicodeAsUtf8(bytes);
    if (!json) {
        throw Error(text("line ", firstLineNotUtf8(bytes),
                         ": the text is not Unicode; save the file as UTF-8"));
    }
    const QByteArrayView content = QByteArrayView(*json).trimmed();
    if (content.isEmpty()) {
        throw Error("the file is empty");
    }
    if (content.front() != '{') {
        refuseAt(*json, content.data() - json->constData(),
                 "this is not a Batten project, which is JSON and starts with {");
    }
    checkStructure(*json);
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(*json, &error);
    if (error.error != QJsonParseError::NoError) {
        const bool cutShort = content.back() != '}';
        const bool atEnd = error.offset >= content.size();
        refuseAt(*json, std::max(error.offset - 1, 0),
                 text("broken JSON: ", error.errorString().toStdString(),
                      cutShort && atEnd ? "; the file seems to be cut short" : ""));
    }
    return document.object();
}

} // namespace batten::io
