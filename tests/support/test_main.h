#pragma once

#include <QTest>

#include <functional>
#include <memory>

namespace tapeyard::test {

bool registerSuite(const char* sourceFile, std::function<std::unique_ptr<QObject>()> create);

} // namespace tapeyard::test

/// Makes a QtTest class runnable under the name of its source file.
#define TAPEYARD_TEST(Suite)                                                                                           \
    [[maybe_unused]] static const bool registered##Suite =                                                             \
        tapeyard::test::registerSuite(__FILE__, [] { return std::unique_ptr<QObject>(new (Suite)); })
