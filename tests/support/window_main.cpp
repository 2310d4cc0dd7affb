#include "tests/support/window.h"

#include <QApplication>

int main(int argc, char** argv) {
    batten::test::isolateFromUser();
    const QApplication application(argc, argv);
    batten::test::watchDialogs();
    return batten::test::runTests(argc, argv);
}
