#pragma once

#include <QVariant>

/// What the console remembers for the person who uses it, whichever site is open.
namespace tapeyard::preferences {

constexpr const char* language = "look/language";
constexpr const char* lightTheme = "look/light";
constexpr const char* colouring = "look/colouring";
constexpr const char* geometry = "window/geometry";
constexpr const char* screen = "window/screen";
constexpr const char* recent = "window/recent";
constexpr const char* notifiesDesktop = "alarms/notify_desktop";
constexpr const char* alarmCommand = "alarms/command";
constexpr const char* metricsFile = "metrics/file";

QVariant get(const char* key);
void set(const char* key, const QVariant& value);

} // namespace tapeyard::preferences
