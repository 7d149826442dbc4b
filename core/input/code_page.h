#pragma once

#include <QCoreApplication>

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace tapeyard {

/// An encoding from before Unicode, by any name that iconv knows.
class CodePage {
    Q_DECLARE_TR_FUNCTIONS(CodePage)

public:
    /// Throws an InputError for an unknown name.
    explicit CodePage(const QString& name);

    /// Empty if the text is not in this code page.
    std::optional<std::string> toUtf8(std::string_view text) const;

    /// Keeps what is UTF-8, and takes every other byte for Windows-1252. Different names stay different.
    static std::string mendAsWestern(std::string_view text);
    /// In Western text accents stand among plain letters; in other scripts the high bytes come in runs.
    static bool looksWestern(std::string_view text);

private:
    std::unique_ptr<void, int (*)(void*)> converter_{nullptr, nullptr};
};

} // namespace tapeyard
