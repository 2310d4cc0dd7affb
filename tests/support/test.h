#pragma once

#include <QTest>

#include <functional>
#include <memory>

namespace batten::test {

bool registerTest(const char* file, std::unique_ptr<QObject> (*make)()) noexcept;

/// Runs the test file that the first argument names, or else all of them.
int runTests(int argc, char** argv);

/// A file by its path from the root of the source tree.
QString sourcePath(const QString& relative);

/// A built program, such as "batten-cli".
QString programPath(const QString& name);

/// The message of the Error that `action` throws; empty if it throws none.
QString refusal(const std::function<void()>& action);

bool checkNear(double actual, double expected, double tolerance, const char* what, const char* file,
               int line);

} // namespace batten::test

/// Ends a *_test.cpp file, before the include of its .moc file.
#define BATTEN_TEST(Class)                                                                         \
    [[maybe_unused]] static const bool registered##Class = batten::test::registerTest(             \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

/// |actual − expected| ≤ tolerance.
#define CHECK_NEAR(actual, expected, tolerance)                                                    \
    do {                                                                                           \
        if (!batten::test::checkNear(actual, expected, tolerance, #actual, __FILE__, __LINE__)) {  \
            return;                                                                                \
        }                                                                                          \
    } while (false)

/// |actual − expected| ≤ tolerance·|expected|.
#define CHECK_RELATIVE(actual, expected, tolerance)                                                \
    CHECK_NEAR(actual, expected, (tolerance) * std::abs(expected))

/// The statement throws Error, with `words` in its message.
#define CHECK_REFUSED(statement, words)                                                            \
    do {                                                                                           \
        const QString said = batten::test::refusal([&] { statement; });                            \
        QVERIFY2(said.contains(words), qPrintable("the message is \"" + said + '"'));              \
    } while (false)
